#include "stableridge/fields/cell_kde.hpp"

#include <numeric>

#include "stableridge/fields/kde.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

/// A cell is cut into so many parts along each axis, whose samples are merged. That narrows the kernel by
/// under half a percent.
constexpr Index kPlaneParts = 18;
constexpr Index kSolidParts = 14;

Cell group_of(const Cell& cell) { return {cell[0] >> 1, cell[1] >> 1, cell[2] >> 1}; }

}  // namespace

class CellProbe final : public Probe {
 public:
  CellProbe(const CellKde& kde, bool log) : kde_(kde), d_(kde.ndim()), log_(log) {}

  bool evaluate(const double* x, Index order) override {
    if (order > 2) return false;
    const std::array sums = moments(x, order);
    if (!(sums[0] > 0)) return false;
    jet.prepare(d_, order);
    if (!jet_from_moments(sums.data(), std::array<double, 3>{}.data(), kde_.log_unit_, jet)) return false;
    if (!log_) jet.take_exp();
    return true;
  }

  double rough_density(const double* x, double log_unit) override {
    return moments(x, 0)[0] * exp_(kde_.log_unit_ - log_unit);
  }

 private:
  std::array<double, 10> moments(const double* x, Index order) {
    std::array<double, 3> place{};
    const Neighbourhood& near = neighbourhood(kde_.locate(x, place.data()));
    std::array<double, 10> sums{};
    if (near.count > 0)
      loops_.near_moments(near.runs.data(), near.count, d_, place.data(), order, sums.data());
    return sums;
  }

  /// The samples of a cell and of those around it, as Kernels::near_moments takes them.
  struct Neighbourhood {
    Cell cell{};
    Index count = -1;
    std::vector<float> runs;
  };

  /// Tracks and their flanks stay among a few cells, so the last ones are kept.
  const Neighbourhood& neighbourhood(const Cell& cell) {
    Neighbourhood& near = kept_[(cell[0] & 3) * 16 + (cell[1] & 3) * 4 + (cell[2] & 3)];
    if (near.count >= 0 && near.cell == cell) return near;
    near.cell = cell;
    // Cells that follow each other along the first axis are mostly in one group, and so in one stretch.
    struct Stretch {
      std::int32_t begin, end;
      std::array<float, 4> shift;
    };
    std::array<Stretch, 19> found;  // NOLINT(*-member-init)
    Index stretches = 0;
    Index count = 0;
    const Index depth = d_ - 2;
    const Cell low{(cell[0] - 1) >> 1, (cell[1] - 1) >> 1, (cell[2] - depth) >> 1};
    for_cells(low, {low[0] + 1, low[1] + 1, low[2] + depth}, [&](const Cell& group) {
      const Cell corner{2 * group[0], 2 * group[1], 2 * group[2]};
      const Index id = kde_.groups_.find(group_of(kde_.wrapped(corner)));
      if (id == CellTable::kAbsent) return;
      Cell first{};
      Cell last{};
      std::array<float, 4> shift{};
      for (Index a = 0; a < d_; ++a) {
        first[a] = std::max(corner[a], cell[a] - 1);
        last[a] = std::min(corner[a] + 1, cell[a] + 1);
        shift[a] = static_cast<float>(static_cast<double>(corner[a] - cell[a]) * kde_.sides_[a]);
      }
      for_cells(first, {first[0], last[1], last[2]}, [&](const Cell& other) {
        const Index number = kde_.number(id, other);
        const Stretch& next =
            found[stretches] = {kde_.firsts_[number], kde_.firsts_[number + 1 + last[0] - first[0]], shift};
        __builtin_prefetch(kde_.merged_.data() + next.begin);
        stretches += next.end > next.begin ? 1 : 0;
        count += next.end - next.begin;
      });
    });
    near.count = round_up(count, kNearPad);
    if (count == 0) return near;
    near.runs.resize(std::max(length(near.runs), 4 * near.count));
    for (Index a = 0; a < 4; ++a) std::fill_n(&near.runs[(a + 1) * near.count - kNearPad], kNearPad, 0.0F);
    float* out = near.runs.data();
    const Index stride = near.count;
    const Index weights = d_ * stride;
    for (const auto [begin, end, shift] : std::span(found).first(stretches)) {
      for (const std::array<float, 4> sample : std::span(kde_.merged_).subspan(begin, end - begin)) {
        for (Index a = 0; a < 3; ++a) out[a * stride] = sample[a] + shift[a];
        out[weights] = sample[3];
        ++out;
      }
    }
    return near;
  }

  const CellKde& kde_;
  const Kernels& loops_ = kernels();
  Index d_;
  bool log_;
  LastExp exp_;
  std::array<Neighbourhood, 64> kept_;
};

bool CellKde::suits(const Space& space, double bandwidth) {
  return (space.ndim() == 2 || space.ndim() == 3) && std::ranges::all_of(space.periods(), [&](double period) {
           return std::isinf(period) || (period > 8 * kNearReach * bandwidth && period < 0x1p40 * bandwidth);
         });
}

CellKde::CellKde(const Samples& samples, std::shared_ptr<const Space> space, double bandwidth, Vector origin)
    : Field(std::move(space), bandwidth), origin_(std::move(origin)), inverse_scale_(1 / bandwidth) {
  for (Index a = 0; a < ndim(); ++a) {
    const double period = this->space().periods()[a] / bandwidth;
    around_[a] = std::isinf(period) ? 0 : 2 * floor_index(period / kNearReach / 2);
    sides_[a] = std::isinf(period) ? kNearReach : period / static_cast<double>(around_[a]);
    inverse_sides_[a] = 1 / sides_[a];
  }
  const Index count = samples.points.count;
  std::vector<Index> cells(count);
  std::vector<std::int32_t> next(1);
  double total = 0;
  for (Index i = 0; i < count; ++i) {
    if (i % (1 << 16) == 0) checkpoint();
    std::array<double, 3> place{};
    const Cell cell = locate(samples.points[i], place.data());
    cells[i] = number(groups_.insert(group_of(cell)), cell);
    next.resize((groups_.size() << ndim()) + 1);
    ++next[cells[i] + 1];
    total += samples.weight(i);
    heaviest_ = std::max(heaviest_, samples.weight(i));
  }
  log_unit_ = gaussian_log_peak(ndim(), bandwidth) + std::log(heaviest_ / total);
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Index> rows(count);
  for (Index i = 0; i < count; ++i) rows[next[cells[i]]++] = i;
  Vector sums(4 * (ndim() == 2 ? power(kPlaneParts, 2) : power(kSolidParts, 3)));
  std::vector<Index> parts;
  for (Index id = 0, begin = 0; id + 1 < length(next); begin = next[id++]) {
    if (id % 4096 == 0) checkpoint();
    merge(samples, std::span(rows).subspan(begin, next[id] - begin), sums, parts);
  }
}

/// `sums` is all zeros before and after.
void CellKde::merge(const Samples& samples, std::span<const Index> rows, Vector& sums,
                    std::vector<Index>& parts) {
  const Index d = ndim();
  const Index along = d == 2 ? kPlaneParts : kSolidParts;
  parts.clear();
  for (const Index i : rows) {
    std::array<double, 4> entry{0, 0, 0, 1};
    locate(samples.points[i], entry.data());
    Index part = 0;
    for (Index a = 0; a < d; ++a)
      part = part * along +
             std::clamp<Index>(floor_index(entry[a] * inverse_sides_[a] * static_cast<double>(along)), 0,
                               along - 1);
    if (sums[4 * part + 3] == 0) parts.push_back(part);
    add_scaled(&sums[4 * part], samples.weight(i) / heaviest_, entry.data(), 4);
  }
  // In an order that the rows' own does not affect.
  std::ranges::sort(parts);
  for (const Index part : parts) {
    double* sum = &sums[4 * part];
    const auto in_group = [&](Index a) {
      return static_cast<float>(sum[a] / sum[3] +
                                static_cast<double>((length(firsts_) - 1) >> a & 1) * sides_[a]);
    };
    merged_.push_back({in_group(0), in_group(1), in_group(2), static_cast<float>(sum[3])});
    std::fill_n(sum, 4, 0.0);
  }
  firsts_.push_back(static_cast<std::int32_t>(merged_.size()));
}

Cell CellKde::locate(const double* x, double* place) const {
  Cell cell{};
  for (Index a = 0; a < ndim(); ++a) {
    const double at = (x[a] - origin_[a]) * inverse_scale_;
    cell[a] = clamped_floor(at * inverse_sides_[a]);
    place[a] = std::clamp(at - static_cast<double>(cell[a]) * sides_[a], 0.0, sides_[a]);
  }
  return wrapped(cell);
}

Cell CellKde::wrapped(Cell cell) const { return space().periodic() ? wrapped_cell(cell, around_) : cell; }

std::unique_ptr<Probe> CellKde::probe(bool log) const { return std::make_unique<CellProbe>(*this, log); }

}  // namespace stableridge::core
