#include "stableridge/line_map/line_map.hpp"

#include "stableridge/line_map/levelling.hpp"
#include "stableridge/line_map/network.hpp"

namespace stableridge::core {
namespace {

/// From one copy to the next.
constexpr Index kReduction = 4;
/// A copy is made if it is at least so many pixels long and wide.
constexpr Index kLeastLength = 40;
constexpr Index kLeastWidth = 4;
/// Very wide lines are rarer in pictures than in the scenes, so each reduction lowers the log-odds by this.
constexpr double kRarer = 1.2;
/// A line is wanted within this factor of a wanted width. The first copy is the smallest in which the
/// narrowest of those still spans so many pixels.
constexpr double kWantedFactor = 2;
constexpr double kLeastWanted = 5;
/// The log-odds fall by this for each factor of e by which a width is beyond that.
constexpr double kSteepness = 14;
constexpr float kNever = -30;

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

}  // namespace

LineMap::LineMap(const FloatSheet& values, const Vector& wanted) {
  const auto fits = [&](Index block) {
    const auto [least, most] = std::minmax(values.rows, values.columns);
    return block == 1 || (most >= kLeastLength * block && least >= kLeastWidth * block);
  };
  Index first = 1;
  while (!wanted.empty() && fits(first * kReduction) &&
         wanted[0] >= kLeastWanted * static_cast<double>(first * kReduction))
    first *= kReduction;
  FloatSheet small;
  for (Index block = first; fits(block); block *= kReduction) {
    if (block == first && block > 1) small = reduced(values, block);
    // The thinner lines are on the map already. They would break a wide one, or pass for one as a bundle.
    if (block > first) small = opened(reduced(opened(reduced(block == kReduction ? values : small, 2)), 2));
    const std::array<FloatSheet, 2> details = levelled(block > 1 ? small : values);
    const auto lost = penalties(kRarer * std::log2(block / first) / 2, wanted);
    const float scale = std::log(static_cast<float>(block));
    FloatSheet own(details[0].rows, details[0].columns);
    Sheet<std::uint8_t> widths(own.rows, own.columns);
    LineNetwork::for_pictures().run(details, block > first,
                                    [&](Index row, const float* logits, const float* log_widths) {
                                      for (Index i = 0; i < own.columns; ++i) {
                                        widths[row][i] = code_of(log_widths[i] + scale);
                                        own[row][i] = std::max(kNever, logits[i] - lost[widths[row][i]]);
                                      }
                                    });
    if (block == 1) {
      odds = std::move(own);
      widths_ = std::move(widths);
      continue;
    }
    if (block == first) {
      odds = FloatSheet(values.rows, values.columns);
      widths_ = Sheet<std::uint8_t>(values.rows, values.columns);
    }
    with_enlarged(own, block, odds.rows, odds.columns, [&](Index row, const float* wide) {
      for (Index i = 0; i < odds.columns; ++i) {
        if (block > first && wide[i] <= odds[row][i]) continue;
        odds[row][i] = wide[i];
        widths_[row][i] = widths[row / block][i / block];
      }
    });
  }
}

float LineMap::width(Index pixel) const { return width_of(widths_.values[pixel]); }

}  // namespace stableridge::core
