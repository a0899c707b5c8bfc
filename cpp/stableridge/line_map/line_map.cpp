#include "stableridge/line_map/line_map.hpp"

#include <bit>

#include "stableridge/line_map/levelling.hpp"
#include "stableridge/line_map/picture_network.hpp"
#include "stableridge/line_map/stack_network.hpp"

namespace stableridge::core {
namespace {

/// From one copy to the next. The network for solids sees less far.
constexpr Index kPlaneReduction = 4;
constexpr Index kSolidReduction = 2;
/// A solid is reduced by at most this. Further copies would show the haze of a network, or a ring, as one
/// thick line.
constexpr Index kMostSolid = 4;
/// A copy is made if it is at least so many pixels long, in a picture or in a solid, and so many wide.
constexpr Index kPlaneLength = 40;
constexpr Index kSolidLength = 12;
constexpr Index kLeastWidth = 4;
/// Two planes of a copy become one where they would be under so many of its pixels apart.
constexpr double kLeastAspect = 0.75;
/// Very wide lines are rarer in images than in the scenes, so each halving lowers the log-odds by this.
constexpr double kPlaneRarer = 0.6;
constexpr double kSolidRarer = 0.3;
/// In a solid, a copy's line loses these log-odds unless it has the second, where a thin line has that too. A
/// thin one is under so many of the copy's pixels wide, and within so many of them.
constexpr float kOverruled = 3;
constexpr float kSure = 0.7F;
constexpr float kThin = 3.5F;
constexpr Index kBeside = 3;
/// A line is wanted within this factor of a wanted width. The first copy is the smallest in which the
/// narrowest of those still spans so many pixels.
constexpr double kWantedFactor = 2;
constexpr double kLeastWanted = 5;
/// The log-odds fall by this for each factor of e by which a width is beyond that.
constexpr double kSteepness = 14;
/// The log-odds where nothing was looked for. No skeleton has a pixel under the second.
constexpr float kNever = -30;
constexpr float kNoLine = -3;

constexpr float kCodesPerLog = 20;
constexpr float kCodeOfOne = 40;
std::uint8_t code_of(float log_width) {
  return static_cast<std::uint8_t>(
      std::min(std::max(0.0F, kCodesPerLog * log_width + kCodeOfOne + 0.5F), 255.0F));
}
float width_of(Index code) { return std::exp((static_cast<float>(code) - kCodeOfOne) / kCodesPerLog); }

/// What a width, by its code, takes from the log-odds.
std::array<float, 256> penalties(double least, const Vector& wanted) {
  std::array<float, 256> all{};
  for (Index code = 0; code < length(all); ++code) {
    double miss = wanted.empty() ? 0 : kInfinity;
    for (const double width : wanted)
      miss = std::min(miss, std::abs(std::log(width_of(code) / width)) - std::log(kWantedFactor));
    all[code] = static_cast<float>(least + kSteepness * std::max(0.0, miss));
  }
  return all;
}

/// The mean of those that are not missing.
FloatSheet mean_of(FloatSheet one, const FloatSheet& other) {
  std::ranges::transform(one.values, other.values, one.values.begin(), [](float a, float b) {
    return ((std::isnan(a) ? b : a) + (std::isnan(b) ? a : b)) / 2;
  });
  return one;
}

}  // namespace

Stack Shrinking::halved(const Stack& values, bool open) {
  const Index merged = aspect / 2 < kLeastAspect && length(values) > 2 ? 2 : 1;
  Stack small(divide_up(length(values), merged));
  for_planes(length(small), [&](Index z) {
    small[z] = reduced(values[merged * z], 2);
    if (merged == 2 && 2 * z + 1 < length(values))
      small[z] = mean_of(std::move(small[z]), reduced(values[2 * z + 1], 2));
    if (open) small[z] = opened(std::move(small[z]));
  });
  block *= 2;
  depth *= merged;
  aspect = std::max(kLeastAspect, aspect * static_cast<double>(merged) / 2);
  return small;
}

LineMap::LineMap(const Stack& values) : odds(values.size()), widths_(values.size()) {
  for_planes(length(values), [&](Index z) {
    odds[z] = FloatSheet(values[z].rows, values[z].columns, kNever);
    widths_[z] = Sheet<std::uint8_t>(values[z].rows, values[z].columns);
  });
}

void each_copy(const Stack& values, double aspect, const Vector& wanted,
               const std::function<void(const Stack&, const Shrinking&)>& work) {
  const bool flat = values.size() == 1;
  const auto fits = [&](Index block) {
    const auto [least, most] = std::minmax(values[0].rows, values[0].columns);
    return most >= (flat ? kPlaneLength : kSolidLength) * block && least >= kLeastWidth * block;
  };
  const Index reduction = flat ? kPlaneReduction : kSolidReduction;
  Index first = 1;
  while (!wanted.empty() && fits(first * reduction) &&
         wanted[0] >= kLeastWanted * static_cast<double>(first * reduction))
    first *= reduction;
  Shrinking copy{aspect, flat};
  if (first == 1) work(values, copy);
  for (Stack small; fits(copy.block * reduction) && (flat || copy.block < first * kMostSolid);) {
    // The thinner lines are on the map already. They would break a wide one, or pass for one as a bundle.
    // A solid's first copy keeps them, since the wall of a hollow tube is as thin.
    const bool wide = copy.block >= first;
    small = copy.halved(copy.block == 1 ? values : small, wide && (flat || copy.block > first));
    if (flat) small = copy.halved(small, wide);
    if (copy.block < first) continue;
    copy.wide = wide;
    copy.rarer = (flat ? kPlaneRarer : kSolidRarer) * std::log2(copy.block / first);
    work(small, copy);
  }
}

LineMap::LineMap(const Layers& layers, const Stack& values, double aspect, const Vector& wanted)
    : LineMap(values) {
  each_copy(values, aspect, wanted, [&](const Stack& planes, const Shrinking& copy) {
    if (copy.block == 1) return mark(layers, planes, copy, penalties(0, wanted));
    LineMap own(planes);
    own.mark(layers, planes, copy, penalties(copy.rarer, wanted));
    if (!copy.flat && copy.wide) overrule(own, copy);
    add(own, copy);
  });
}

void LineMap::mark(const Layers& layers, const Stack& values, const Shrinking& copy, const Penalties& lost) {
  const float scale = std::log(static_cast<float>(copy.block));
  const auto put = [scale, &lost](const float* logits, const float* log_widths, Index count, float* own,
                                  std::uint8_t* codes) {
    for (Index i = 0; i < count; ++i) codes[i] = code_of(log_widths[i] + scale);
    for (Index i = 0; i < count; ++i) own[i] = std::max(kNever, logits[i] - lost[codes[i]]);
  };
  const Index rows = values[0].rows;
  const Index columns = values[0].columns;
  if (copy.flat) {
    mark_picture(layers, levelled(values[0]), copy.wide,
                 [&](Index row, const float* logits, const float* log_widths) {
                   put(logits, log_widths, columns, odds[0][row], widths_[0][row]);
                 });
    return;
  }
  mark_stack(layers, levelled(values), copy.aspect, copy.wide, [&](const Cell& first, const float* results) {
    std::array<float, 8> own{};
    std::array<std::uint8_t, 8> codes{};
    put(results, results + 8, 8, own.data(), codes.data());
    const Index next = first[2] + 1 < columns ? 1 : 0;
    for (Index k = 0; k < 8; k += 2) {
      const Index z = first[0] + k / 4;
      const Index y = first[1] + k / 2 % 2;
      if (z >= length(values) || y >= rows) continue;
      float* line = odds[z][y] + first[2];
      std::uint8_t* widths = widths_[z][y] + first[2];
      for (const Index i : {Index{0}, next})
        std::tie(line[i], widths[i]) = std::pair(own[k + i], codes[k + i]);
    }
  });
}

/// Two lines side by side, or a ring, look like one hollow tube on a small copy.
void LineMap::overrule(LineMap& small, const Shrinking& copy) const {
  const std::uint8_t thin = code_of(std::log(kThin * static_cast<float>(copy.block)));
  parallel_for(length(small.odds), 1, [&](Index plane) {
    FloatSheet& doubted = small.odds[plane];
    Sheet<std::uint8_t> near(doubted.rows, doubted.columns);
    const Index last = std::min(length(odds), (plane + 2) * copy.depth);
    for (Index z = std::max<Index>(0, (plane - 1) * copy.depth); z < last; ++z) {
      for (Index row = 0; row < odds[z].rows; ++row) {
        const float* own = odds[z][row];
        if (!any_over(own, odds[z].columns, kSure)) continue;
        for (Index i = 0; i < odds[z].columns; ++i) {
          if (own[i] <= kSure || widths_[z][row][i] > thin) continue;
          const Index y = row / copy.block;
          const Index x = i / copy.block;
          for (Index k = std::max<Index>(0, y - kBeside); k < std::min(near.rows, y + kBeside + 1); ++k)
            std::fill(near[k] + std::max<Index>(0, x - kBeside),
                      near[k] + std::min(near.columns, x + kBeside + 1), 1);
        }
      }
    }
    std::ranges::transform(doubted.values, near.values, doubted.values.begin(),
                           [](float wide, std::uint8_t beside) {
                             return beside != 0 && wide < kSure ? wide - kOverruled : wide;
                           });
  });
}

void LineMap::add(const LineMap& small, const Shrinking& copy) {
  const int shift = std::countr_zero(static_cast<std::size_t>(copy.block));
  for_planes(length(odds), [&](Index z) {
    const Between at(static_cast<double>(z), copy.depth, length(small.odds));
    FloatSheet plane = small.odds[at.low];
    std::ranges::transform(plane.values, small.odds[at.high].values, plane.values.begin(),
                           [&](float a, float b) { return a + at.share * (b - a); });
    if (std::ranges::all_of(plane.values, [](float one) { return one <= kNever; })) return;
    const Sheet<std::uint8_t>& codes = small.widths_[z / copy.depth];
    with_enlarged(plane, copy.block, odds[z].rows, odds[z].columns, [&](Index row, const float* wide) {
      float* own = odds[z][row];
      const Index count = odds[z].columns;
      if (any_over(wide, count, kNoLine)) {
        for (Index i = 0; i < count; ++i) {
          if (wide[i] > kNoLine && wide[i] > own[i]) widths_[z][row][i] = codes[row >> shift][i >> shift];
        }
      }
      std::transform(own, own + count, wide, own, [](float a, float b) { return std::max(a, b); });
    });
  });
}

float LineMap::width(Index plane, Index row, Index column) const {
  return width_of(widths_[plane][row][column]);
}

}  // namespace stableridge::core
