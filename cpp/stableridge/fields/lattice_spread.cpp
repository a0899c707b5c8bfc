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

/// Sorted at once. A plane's round stays in cache. A solid's cells are so dear to expand that each is best
/// met once.
constexpr Index kPlaneRound = 1 << 21;
constexpr Index kSolidRound = 1 << 24;
constexpr Index kSliceRows = 1 << 16;  // sorted by one thread, in its cache
constexpr Index kTaskRows = 1 << 15;   // of one tile, summed by one thread
constexpr Index kWaveTasks = 64;       // whose patches are held before they join the lattice

/// Up to so many samples of a cell go straight to the nodes of its last axis, which is less work.
constexpr Index kSparse = 8;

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
  Samples samples;
  std::vector<std::uint16_t> order;  // within the slice
  std::vector<Run> runs;
};

template <Index D>
std::vector<Run> sort_slice(const LatticePlan& plan, Range rows, Sorted& sorted,
                            std::vector<std::uint16_t>& tile_of) {
  CellTable tiles;
  const Index count = rows.end - rows.begin;
  const double* point = sorted.samples.points[rows.begin];
  for (Index i = 0; i < count; ++i, point += D) {
    Cell tile{};
    for (Index a = 0; a < D; ++a)
      tile[3 - D + a] = floor_index(point[a] * plan.inverse_spacing) >> plan.side_bits;
    tile_of[i] = static_cast<std::uint16_t>(tiles.insert(tile));
  }
  std::vector<Index> next(tiles.size());
  for (Index i = 0; i < count; ++i) ++next[tile_of[i]];
  std::vector<Run> runs;
  for (Index id = 0, begin = rows.begin; id < tiles.size(); ++id) {
    runs.push_back({tiles.cells()[id], {begin, begin + next[id]}});
    begin += std::exchange(next[id], begin);
  }
  for (Index i = 0; i < count; ++i) sorted.order[next[tile_of[i]]++] = static_cast<std::uint16_t>(i);
  return runs;
}

void sort_by_tile(const LatticePlan& plan, Sorted& sorted) {
  const Index count = sorted.samples.points.count;
  sorted.order.resize(count);
  std::vector<std::vector<Run>> slices(divide_up(count, kSliceRows));
  parallel(count, kSliceRows, [&](Chunks& chunks) {
    std::vector<std::uint16_t> tile_of(std::min(count, kSliceRows));
    for (Range rows; chunks.next(rows);)
      slices[rows.begin / kSliceRows] = plan.ndim == 2 ? sort_slice<2>(plan, rows, sorted, tile_of)
                                                       : sort_slice<3>(plan, rows, sorted, tile_of);
  });
  // The tiles ascend, so that neighbours are spread together, and each one's runs stay in order.
  CellTable tiles;
  std::vector<Index> next;
  for (const auto& runs : slices) {
    for (const Run& run : runs) {
      const Index id = tiles.insert(run.tile);
      next.resize(tiles.size());
      ++next[id];
    }
  }
  std::vector<Cell> ascending = tiles.cells();
  std::sort(ascending.begin(), ascending.end());
  Index total = 0;
  for (const Cell& tile : ascending) total += std::exchange(next[tiles.find(tile)], total);
  sorted.runs.resize(total);
  for (const auto& runs : slices) {
    for (const Run& run : runs) sorted.runs[next[tiles.find(run.tile)]++] = run;
  }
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
      : plan_(plan),
        expansion_(expansion),
        loops_(kernels()),
        side_(patch_side(plan)),
        leads_(kSparse * plan.side * power(plan.terms, plan.ndim - 1)),
        taps_(kSparse * plan.side * side_) {}

  /// Returns the samples' weight.
  double spread(const Sorted& sorted, Range runs, Vector& patch) {
    const double weight = plan_.ndim == 2 ? sort_by_cell<2>(sorted, runs) : sort_by_cell<3>(sorted, runs);
    patch.assign(power(side_, plan_.ndim), 0.0);
    plan_.ndim == 2 ? expand<1>(0, patch.data()) : expand<2>(0, patch.data());
    return weight;
  }

 private:
  template <Index D>
  double sort_by_cell(const Sorted& sorted, Range runs) {
    constexpr Index kAhead = 16;  // the rows lie far apart, and are fetched so many before their turn
    rows_.clear();
    for (Index r = runs.begin; r < runs.end; ++r) {
      const Range places = sorted.runs[r].records;
      for (Index i = places.begin; i < places.end; ++i) rows_.push_back((i & -kSliceRows) + sorted.order[i]);
    }
    const Index count = length(rows_);
    const LatticePlan plan = plan_;
    const Samples samples = sorted.samples;
    storage_.resize(std::max(4 * count, length(storage_)));
    starts_.assign(plan.block_size + 2, 0);
    double weight = 0;
    double run_weight = 0;  // summed in short runs, which keeps the rounding small
    for (Index i = 0; i < count; ++i) {
      const Index ahead = rows_[std::min(i + kAhead, count - 1)];
      __builtin_prefetch(samples.points.data + D * ahead);
      if (samples.weights != nullptr) __builtin_prefetch(samples.weights + ahead);
      Index cell = 0;
      for (Index a = 0; a < D; ++a) {
        double fraction = 0;
        cell = cell * plan.side +
               (plan.locate(samples.points.data[D * rows_[i] + a], fraction) & (plan.side - 1));
        storage_[4 * i + a] = 2 * fraction - 1;
      }
      run_weight += storage_[4 * i + 3] = samples.weight(rows_[i]);
      if (i % 64 == 0) weight += std::exchange(run_weight, 0.0);
      rows_[i] = cell;
      ++starts_[cell + 2];
    }
    for (Index cell = 2; cell < length(starts_); ++cell) starts_[cell] += starts_[cell - 1];
    records_.resize(count);
    for (Index i = 0; i < count; ++i) records_[starts_[rows_[i] + 1]++] = &storage_[4 * i];
    return weight + run_weight;
  }

  /// Notes a sample of cell `c` of a line: its kernel at the line's nodes, and its powers along the other
  /// axes.
  void add_sparse(const double* record, Index c, Index groups) {
    const Index terms = plan_.terms;
    std::array<std::array<double, 12>, 3> powers;  // NOLINT(*-member-init)
    for (Index a = 0; a < plan_.ndim; ++a) {
      powers[a][0] = a == 0 ? record[3] : 1.0;
      for (Index p = 1; p < terms; ++p) powers[a][p] = powers[a][p - 1] * record[a];
    }
    double* lead = &leads_[sparse_ * groups];
    for (Index g = 0; g * terms < groups; ++g) {
      const double factor = plan_.ndim == 3 ? powers[0][g] : 1.0;
      for (Index p = 0; p < terms; ++p) lead[g * terms + p] = factor * powers[plan_.ndim - 2][p];
    }
    double* taps = &taps_[sparse_++ * side_];
    std::fill_n(taps, side_, 0.0);
    loops_.multiply_add({1, plan_.window, terms, powers[plan_.ndim - 1].data(), 0, 1, expansion_.data(),
                         plan_.window, taps + c, side_});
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
        if (count <= kSparse) {
          for (Index i = begin; i < begin + count; ++i) add_sparse(records_[i], c, groups);
          continue;
        }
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
    if (sparse_ > 0)
      loops_.multiply_add({groups, side_, std::exchange(sparse_, 0), leads_.data(), 1, groups, taps_.data(),
                           side_, out, side_});
  }

  const LatticePlan& plan_;
  const Vector& expansion_;
  const Kernels& loops_;
  Index side_;
  Vector leads_, taps_;
  Index sparse_ = 0;
  std::vector<Index> rows_, starts_;
  Vector storage_;  // for each sample, t along three axes and its weight
  std::vector<const double*> records_;
  std::array<Vector, 3> parts_;
};

/// The part of a patch that falls on one block.
struct Piece {
  double* block;
  const Vector* patch;
  Cell offset;
};

void add_piece(const LatticePlan& plan, const Piece& piece) {
  const Index side = patch_side(plan);
  const Cell& offset = piece.offset;
  const auto extent = [&](Index a) { return std::min(plan.side, side - offset[a] * plan.side); };
  const double* corner = &(*piece.patch)[((offset[0] * side + offset[1]) * side + offset[2]) * plan.side];
  for (Index i = 0; i < (plan.ndim == 3 ? extent(0) : 1); ++i) {
    for (Index j = 0; j < extent(1); ++j)
      add_scaled(piece.block + (i * plan.side + j) * plan.side, 1, corner + (i * side + j) * side, extent(2));
  }
}

/// Each block belongs to one of a few shares, whose thread adds its pieces in the patches' order.
void add_patches(const std::vector<Vector>& patches, const std::vector<Cell>& tiles, Lattice& lattice) {
  constexpr Index kShares = 16;
  const LatticePlan& plan = lattice.plan();
  const Index last = (patch_side(plan) - 2) / plan.side;
  std::array<std::vector<Piece>, kShares> shares;
  for (Index i = 0; i < length(tiles); ++i) {
    for_cells({}, {plan.ndim == 3 ? last : 0, last, last}, [&](const Cell& offset) {
      const Cell cell = wrapped_cell(
          {tiles[i][0] + offset[0], tiles[i][1] + offset[1], tiles[i][2] + offset[2]}, plan.around);
      shares[(4 * cell[0] + cell[1]) & (kShares - 1)].push_back({lattice.obtain(cell), &patches[i], offset});
    });
  }
  parallel_for(kShares, plan.ndim == 3 ? 1 : kShares, [&](Index s) {
    for (const Piece& piece : shares[s]) add_piece(plan, piece);
  });
}

}  // namespace

void Lattice::spread(const Samples& samples) {
  const Vector expansion = expansion_of(plan_);
  const Index count = samples.points.count;
  const Index round_rows = plan_.ndim == 2 ? kPlaneRound : kSolidRound;
  Sorted sorted;
  std::vector<Vector> patches(kWaveTasks);
  Vector weights(kWaveTasks);
  expect_progress(count);
  for (Index first = 0; first < count; first += round_rows) {
    sorted.samples = {{samples.points[first], std::min(round_rows, count - first), plan_.ndim},
                      samples.weights != nullptr ? samples.weights + first : nullptr};
    sort_by_tile(plan_, sorted);
    const std::vector<Range> tasks = tasks_of(sorted.runs);
    for (Index wave = 0; wave < length(tasks); wave += kWaveTasks) {
      const Index size = std::min(kWaveTasks, length(tasks) - wave);
      parallel(size, 1, [&](Chunks& chunks) {
        TileSpreader spreader(plan_, expansion);
        for (Range one; chunks.next(one);)
          weights[one.begin] = spreader.spread(sorted, tasks[wave + one.begin], patches[one.begin]);
      });
      std::vector<Cell> tiles(size);
      for (Index i = 0; i < size; ++i) {
        tiles[i] = sorted.runs[tasks[wave + i].begin].tile;
        add_weight(weights[i]);
      }
      add_patches(patches, tiles, *this);
    }
    report_progress(sorted.samples.points.count);
  }
}

}  // namespace stableridge::core
