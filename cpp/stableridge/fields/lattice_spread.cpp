// Spreading, at a cost for each sample that does not depend on the window's size.
//
// Within one cell, the kernel at each node is a polynomial in the sample's place. So a cell's samples
// reduce to their power sums, and small matrix products expand those to nodes, one axis at a time.
#include <numbers>
#include <utility>

#include "stableridge/base/parallel.hpp"
#include "stableridge/fields/lattice.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

constexpr Index kRoundRows = 1 << 20;  // sorted at once, which bounds the extra memory
constexpr Index kSliceRows = 1 << 13;  // sorted by one thread, in its cache
constexpr Index kTaskRows = 1 << 15;   // of one tile, summed by one thread
constexpr Index kWaveTasks = 64;       // whose patches are held before they join the lattice

/// expansion[p][i]: the coefficient of tᵖ in the kernel at node i, for a sample at t ∈ [−1, 1] of its
/// cell. It interpolates at Chebyshev's points.
Vector expansion_of(const LatticePlan& plan) {
  const Index terms = plan.terms;
  Vector places(terms);
  for (Index j = 0; j < terms; ++j)
    places[j] = std::cos(std::numbers::pi * (static_cast<double>(j) + 0.5) / static_cast<double>(terms));
  Vector expansion(terms * plan.window);
  Vector c(terms);
  for (Index i = 0; i < plan.window; ++i) {
    const double node = static_cast<double>(2 * i + 1 - plan.window) / 2;
    for (Index j = 0; j < terms; ++j) c[j] = std::exp(-square((node - places[j] / 2) * plan.step));
    // Newton's divided differences, then from his basis to powers.
    for (Index k = 1; k < terms; ++k) {
      for (Index j = terms - 1; j >= k; --j) c[j] = (c[j] - c[j - 1]) / (places[j] - places[j - k]);
    }
    for (Index k = terms - 2; k >= 0; --k) {
      for (Index j = k; j < terms - 1; ++j) c[j] -= places[k] * c[j + 1];
    }
    for (Index p = 0; p < terms; ++p) expansion[p * plan.window + i] = c[p];
  }
  return expansion;
}

/// Consecutive records of one tile.
struct Run {
  Cell tile;
  Range records;
};

/// A round of samples, with each slice sorted by tile.
struct Sorted {
  /// Uninitialised, so that the threads which fill it are the first to touch its pages.
  explicit Sorted(Index rows) : storage(new double[4 * rows]), cells(rows) {}

  std::unique_ptr<double[]>
      storage;  // NOLINT(*-avoid-c-arrays): for each sample, t along three axes and its weight
  std::vector<std::uint16_t> cells;  // within the tile
  std::vector<Run> runs;
};

template <Index D>
class SliceSorter {
 public:
  explicit SliceSorter(const LatticePlan& plan) : plan_(plan) {}

  std::vector<Run> sort(const Samples& samples, Range rows, Sorted& sorted) {
    const LatticePlan plan = plan_;
    CellTable tiles;
    tile_of_.resize(rows.end - rows.begin);
    next_.clear();
    for (Index i = rows.begin; i < rows.end; ++i) {
      Cell tile{};
      double fraction = 0;
      for (Index a = 0; a < D; ++a)
        tile[3 - D + a] = plan.locate(samples.points[i][a], fraction) >> plan.side_bits;
      const Index id = tile_of_[i - rows.begin] = tiles.insert(tile);
      if (id == length(next_)) next_.push_back(0);
      ++next_[id];
    }
    std::vector<Run> runs;
    for (Index id = 0, begin = rows.begin; id < tiles.size(); ++id) {
      runs.push_back({tiles.cells()[id], {begin, begin + next_[id]}});
      begin += std::exchange(next_[id], begin);
    }
    for (Index i = rows.begin; i < rows.end; ++i) {
      const Index place = next_[tile_of_[i - rows.begin]]++;
      double* record = &sorted.storage[4 * place];
      Index cell = 0;
      for (Index a = 0; a < D; ++a) {
        double fraction = 0;
        cell = cell * plan.side + (plan.locate(samples.points[i][a], fraction) & (plan.side - 1));
        record[a] = 2 * fraction - 1;
      }
      record[3] = samples.weight(i);
      sorted.cells[place] = static_cast<std::uint16_t>(cell);
    }
    return runs;
  }

 private:
  const LatticePlan& plan_;
  std::vector<Index> tile_of_, next_;
};

template <Index D>
void sort_by_tile(const LatticePlan& plan, const Samples& samples, Sorted& sorted) {
  std::vector<std::vector<Run>> slices(divide_up(samples.points.count, kSliceRows));
  parallel(samples.points.count, kSliceRows, [&](Chunks& chunks) {
    SliceSorter<D> sorter(plan);
    for (Range rows; chunks.next(rows);) slices[rows.begin / kSliceRows] = sorter.sort(samples, rows, sorted);
  });
  sorted.runs.clear();
  for (const auto& runs : slices) sorted.runs.insert(sorted.runs.end(), runs.begin(), runs.end());
  std::stable_sort(sorted.runs.begin(), sorted.runs.end(),
                   [](const Run& a, const Run& b) { return a.tile < b.tile; });
}

/// Groups of runs that share a tile.
std::vector<Range> tasks_of(const std::vector<Run>& runs) {
  std::vector<Range> tasks;
  Index rows = 0;
  for (Index i = 0; i < length(runs); ++i) {
    if (i == 0 || runs[i].tile != runs[i - 1].tile || rows >= kTaskRows) {
      tasks.push_back({i, i});
      rows = 0;
    }
    ++tasks.back().end;
    rows += runs[i].records.end - runs[i].records.begin;
  }
  return tasks;
}

/// The nodes along each axis that one tile's samples touch.
Index patch_side(const LatticePlan& plan) { return plan.side + plan.window; }

/// Turns the samples of a tile into its patch of nodes.
class TileSpreader {
 public:
  TileSpreader(const LatticePlan& plan, const Vector& expansion)
      : plan_(plan), expansion_(expansion), loops_(kernels()), side_(patch_side(plan)) {}

  /// Returns the samples' weight.
  double spread(const Sorted& sorted, Range runs, Vector& patch) {
    const double weight = sort_by_cell(sorted, runs);
    patch.assign(power(side_, plan_.ndim), 0.0);
    plan_.ndim == 2 ? expand<1>(0, patch.data()) : expand<2>(0, patch.data());
    return weight;
  }

 private:
  double sort_by_cell(const Sorted& sorted, Range runs) {
    const auto for_records = [&](const auto& visit) {
      for (Index r = runs.begin; r < runs.end; ++r) {
        for (Index i = sorted.runs[r].records.begin; i < sorted.runs[r].records.end; ++i) visit(i);
      }
    };
    starts_.assign(plan_.block_size + 2, 0);
    for_records([&](Index i) { ++starts_[sorted.cells[i] + 2]; });
    for (Index cell = 2; cell < length(starts_); ++cell) starts_[cell] += starts_[cell - 1];
    records_.resize(starts_.back());
    double weight = 0;
    double run_weight = 0;  // summed in short runs, which keeps the rounding small
    for_records([&](Index i) {
      const double* record = records_[starts_[sorted.cells[i] + 1]++] = &sorted.storage[4 * i];
      run_weight += record[3];
      if (i % 64 == 0) weight += std::exchange(run_weight, 0.0);
    });
    return weight + run_weight;
  }

  /// Adds the cells from `first` on that differ only in one axis and the `Later` ones. In `out` the
  /// earlier axes still count powers, and these count nodes.
  template <Index Later>
  void expand(Index first, double* out) {
    const Index terms = plan_.terms;
    const Index cells = power(plan_.side, Later);
    const Index groups = power(terms, plan_.ndim - 1 - Later);
    const Index width = Later == 0 ? round_up(terms, kPad) : power(side_, Later);
    Vector& part = parts_[Later];
    for (Index c = 0; c < plan_.side; ++c) {
      const Index begin = starts_[first + c * cells];
      const Index count = starts_[first + (c + 1) * cells] - begin;
      if (count == 0) continue;
      if constexpr (Later == 0) {
        part.assign(groups * width, 0.0);
        loops_.power_sums(&records_[begin], count, plan_.ndim, terms, part.data());
        loops_.multiply_add({groups, plan_.window, terms, part.data(), width, 1, expansion_.data(),
                             plan_.window, out + c, side_});
      } else {
        part.assign(groups * terms * width, 0.0);
        expand<Later - 1>(first + c * cells, part.data());
        for (Index g = 0; g < groups; ++g) {
          loops_.multiply_add({plan_.window, width, terms, expansion_.data(), 1, plan_.window,
                               &part[g * terms * width], width, out + (g * side_ + c) * width, width});
        }
      }
    }
  }

  const LatticePlan& plan_;
  const Vector& expansion_;
  const Kernels& loops_;
  Index side_;
  std::vector<Index> starts_;
  std::vector<const double*> records_;
  std::array<Vector, 3> parts_;
};

void add_patch(const Vector& patch, const Cell& tile, Lattice& lattice) {
  const LatticePlan& plan = lattice.plan();
  const Index side = patch_side(plan);
  const Index last = (side - 2) / plan.side;
  const bool solid = plan.ndim == 3;
  for_cells({}, {solid ? last : 0, last, last}, [&](const Cell& offset) {
    double* block = lattice.obtain({tile[0] + offset[0], tile[1] + offset[1], tile[2] + offset[2]});
    const auto extent = [&](Index a) { return std::min(plan.side, side - offset[a] * plan.side); };
    const double* corner = &patch[((offset[0] * side + offset[1]) * side + offset[2]) * plan.side];
    for (Index i = 0; i < (solid ? extent(0) : 1); ++i) {
      for (Index j = 0; j < extent(1); ++j) {
        add_scaled(block + (i * plan.side + j) * plan.side, 1, corner + (i * side + j) * side, extent(2));
      }
    }
  });
}

}  // namespace

void Lattice::spread(const Samples& samples) {
  const Vector expansion = expansion_of(plan_);
  const Index count = samples.points.count;
  Sorted sorted(std::min(count, kRoundRows));
  std::vector<Vector> patches(kWaveTasks);
  Vector weights(kWaveTasks);
  expect_progress(count);
  for (Index first = 0; first < count; first += kRoundRows) {
    const Samples round{{samples.points[first], std::min(kRoundRows, count - first), plan_.ndim},
                        samples.weights != nullptr ? samples.weights + first : nullptr};
    (plan_.ndim == 2 ? sort_by_tile<2> : sort_by_tile<3>)(plan_, round, sorted);
    const std::vector<Range> tasks = tasks_of(sorted.runs);
    for (Index wave = 0; wave < length(tasks); wave += kWaveTasks) {
      const Index size = std::min(kWaveTasks, length(tasks) - wave);
      parallel(size, 1, [&](Chunks& chunks) {
        TileSpreader spreader(plan_, expansion);
        for (Range one; chunks.next(one);)
          weights[one.begin] = spreader.spread(sorted, tasks[wave + one.begin], patches[one.begin]);
      });
      for (Index i = 0; i < size; ++i) {
        add_patch(patches[i], sorted.runs[tasks[wave + i].begin].tile, *this);
        add_weight(weights[i]);
      }
    }
    report_progress(round.points.count);
  }
}

}  // namespace stableridge::core
