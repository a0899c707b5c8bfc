#include "stableridge/masks/runs.hpp"

#include <numeric>

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/messages.hpp"
#include "stableridge/base/parallel.hpp"

namespace stableridge::core {

Runs::Runs(Ruler within, std::vector<PixelRun> all) : ruler(std::move(within)), runs(std::move(all)) {
  for (Index i = 0, begin = 0; i < length(runs); ++i) {
    require(runs[i].end > begin && runs[i].code >= 0, "the runs are out of order");
    begin = runs[i].end == ruler.shape[2] ? 0 : runs[i].end;
    if (begin == 0) firsts_.push_back(i + 1);
  }
  require(rows() == ruler.shape[0] * ruler.shape[1], "the runs do not fill the image");
}

Code Runs::at(const Cell& cell) const {
  if (!ruler.holds(cell)) return kGround;
  return std::ranges::upper_bound(row(cell[0] * ruler.shape[1] + cell[1]), cell[2], {}, &PixelRun::end)->code;
}

double Runs::share(Code code, const Position& x) const {
  Cell low{};
  for (Index a = 0; a < 3; ++a) low[a] = floor_index(x[a] / ruler.spacing[a]);
  double sum = 0;
  for_cells(low, {low[0] + ruler.ndim - 2, low[1] + 1, low[2] + 1}, [&](const Cell& cell) {
    double weight = at(cell) == code ? 1 : 0;
    for (Index a = 0; a < 3; ++a)
      weight *= 1 - std::abs(x[a] / ruler.spacing[a] - static_cast<double>(cell[a]));
    sum += weight;
  });
  return sum;
}

std::array<bool, 3> Runs::leaning() const {
  std::array<bool, 3> back{};
  for (Index a = ruler.first_axis(); a < 3; ++a) {
    // First as the changes from one place to the next.
    Vector counts(ruler.shape[a] + 1);
    each_object([&](const Cell& first, Index size, Code /*code*/) {
      const auto weight = static_cast<double>(a == 2 ? 1 : size);
      counts[first[a]] += weight;
      counts[first[a] + (a == 2 ? size : 1)] -= weight;
    });
    std::partial_sum(counts.begin(), counts.end(), counts.begin());
    const auto moment = [&](double middle, int order) {
      double sum = 0;
      for (Index i = 0; i < length(counts); ++i)
        sum += counts[i] * std::pow(static_cast<double>(i) - middle, order);
      return sum;
    };
    back[a] = moment(moment(0, 1) / moment(0, 0), 3) < -1e-6 * moment(0, 0);
  }
  return back;
}

Runs Runs::flipped(const std::array<bool, 3>& axes) const {
  const Cell& shape = ruler.shape;
  std::vector<PixelRun> all;
  all.reserve(runs.size());
  for_cells({}, {shape[0] - 1, shape[1] - 1, 0}, [&](const Cell& cell) {
    const auto own = row((axes[0] ? shape[0] - 1 - cell[0] : cell[0]) * shape[1] +
                         (axes[1] ? shape[1] - 1 - cell[1] : cell[1]));
    for (Index i = 0, k = length(own) - 1; k >= 0; ++i, --k)
      all.push_back(
          axes[2] ? PixelRun{static_cast<std::int32_t>(shape[2] - (k > 0 ? own[k - 1].end : 0)), own[k].code}
                  : own[i]);
  });
  return {ruler, std::move(all)};
}

Runs Runs::only(const std::vector<bool>& kept) const {
  std::vector<PixelRun> left;
  for (const auto& [end, given] : runs) {
    const Code code = kept[given] ? given : kGround;
    if (!left.empty() && left.back().code == code && left.back().end < end) left.pop_back();
    left.push_back({end, code});
  }
  Runs some(ruler, std::move(left));
  if (ruler.ndim == 3) some.fill_cavities();
  return some;
}

void Runs::fill_cavities() {
  // The last member stands for all that is beyond the image.
  DisjointSets grounds(length(runs) + 1);
  for (const Cell& step : {Cell{1, 0, 0}, Cell{0, 1, 0}}) {
    each_contact(step, [&](Index a, Index b, Index /*count*/) {
      if (runs[a].code == kGround && runs[b].code == kGround) grounds.unite(a, b);
    });
  }
  for (Index number = 0; number < rows(); ++number) {
    const Index plane = number / ruler.shape[1];
    const Index line = number % ruler.shape[1];
    const bool outer = plane == 0 || line == 0 || plane + 1 == ruler.shape[0] || line + 1 == ruler.shape[1];
    for (Index i = firsts_[number]; i < firsts_[number + 1]; ++i) {
      if (runs[i].code == kGround && (outer || i == firsts_[number] || i + 1 == firsts_[number + 1]))
        grounds.unite(i, length(runs));
    }
  }
  for (Index i = 0; i < length(runs); ++i) {
    if (runs[i].code == kGround && grounds.find(i) != grounds.find(length(runs)))
      runs[i].code = runs[i - 1].code;
  }
}

std::vector<std::vector<bool>> sets_apart(const Runs& runs) {
  const Index codes = 1 + std::ranges::max(runs.runs, {}, &PixelRun::code).code;
  // For each object, the earlier ones that it touches.
  std::vector<std::vector<Code>> touched(codes);
  const std::span steps(runs.ruler.around);
  for (const Cell& step : steps.last(codes > 2 ? steps.size() / 2 : 0)) {
    checkpoint();
    runs.each_contact(step, [&](Index a, Index b, Index /*count*/) {
      const auto [low, high] = std::minmax(runs.runs[a].code, runs.runs[b].code);
      if (low != Runs::kGround && low != high && (touched[high].empty() || touched[high].back() != low))
        touched[high].push_back(low);
    });
  }
  std::vector<std::vector<bool>> sets;
  std::vector<Index> set_of(codes);
  for (Code code = 1; code < codes; ++code) {
    std::vector<bool> taken(sets.size() + 1);
    for (const Code other : touched[code]) taken[set_of[other]] = true;
    set_of[code] = std::find(taken.begin(), taken.end(), false) - taken.begin();
    if (set_of[code] == length(sets)) sets.emplace_back(codes);
    sets[set_of[code]][code] = true;
  }
  return sets;
}

}  // namespace stableridge::core
