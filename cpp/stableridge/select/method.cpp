#include "stableridge/select/method.hpp"

namespace stableridge::core {
namespace {

/// Nanoseconds on one core, fitted with benchmarks/test_method.py. Only their ratios matter.
struct Prices {
  double pair;           // a sample in a direct sum
  double spread;         // a sample onto the lattice
  double cell, tile;     // expanding an occupied one to its nodes
  double window;         // an evaluation on the lattice
  double least_lattice;  // no lattice is worth a look if the direct sum costs less
  double most_tiles;     // under the lattice's own limit, since the estimate is rough
};
constexpr Prices kPlane{2.2, 55, 200, 8e3, 700, 1.5e6, 2e5};
constexpr Prices kSolid{3.0, 300, 2500, 2.5e5, 11e3, 3e7, 2e4};
constexpr double kBuildLevel = 28;  // a sample and level of the tree; up to twice that beyond the cache
constexpr double kWalkLevel = 60;   // a level of the tree in one evaluation
constexpr double kCacheValues = 3e6;
/// The nodes along the window for which those prices hold.
constexpr double kUsualWindow = 24;
/// A direct sum takes the samples within about this many bandwidths, in whole blocks.
constexpr double kDirectReach = 8.5;
/// The bandwidths across a window, which a periodic face cuts into images.
constexpr double kWindowSpan = 21;
constexpr double kBlockSamples = 64;

const Prices& prices(const SampleStore& store) { return store.ndim() == 2 ? kPlane : kSolid; }
double count_of(const SampleStore& store) { return static_cast<double>(store.census().rows); }
double levels(const SampleStore& store) { return std::log2(count_of(store) / kBlockSamples + 2); }

double tree_cost(const SampleStore& store) {
  const double n = count_of(store);
  return n * levels(store) * kBuildLevel *
         std::min(2.0, 1 + n * static_cast<double>(store.ndim()) / kCacheValues);
}

/// For each point, how many of the others lie within `radius` along every axis.
Vector neighbour_counts(Rows points, double radius) {
  Vector counts(points.count);
  for (Index i = 0; i < points.count; ++i) {
    for (Index j = 0; j < i; ++j) {
      double widest = 0;
      for (Index a = 0; a < points.ndim; ++a)
        widest = std::max(widest, std::abs(points[i][a] - points[j][a]));
      counts[i] += static_cast<double>(widest < radius);
      counts[j] += static_cast<double>(widest < radius);
    }
  }
  return counts;
}

}  // namespace

bool is_small_job(const SampleStore& store, Index evaluations) {
  const Prices& price = prices(store);
  const double each = count_of(store) * price.pair - price.window;
  return evaluations == 0 || tree_cost(store) + static_cast<double>(evaluations) * each < price.least_lattice;
}

bool tree_is_cheap(const SampleStore& store, Index evaluations) {
  return tree_cost(store) < 2 * static_cast<double>(evaluations) * prices(store).window;
}

Costs::Costs(const SampleStore& store, const LatticePlan& plan) : exact_build_(tree_cost(store)) {
  const Prices& price = prices(store);
  const double n = count_of(store);
  const auto d = static_cast<double>(store.ndim());
  const Rows few = store.few(std::clamp<Index>(floor_index(std::sqrt(n)), 32, SampleStore::kMostFew));
  const auto looked = static_cast<double>(few.count);
  const double each_stands_for = n / std::max(looked - 1, 1.0);

  double near = 0;
  for (const double count : neighbour_counts(few, kDirectReach * plan.bandwidth))
    near += each_stands_for * count / looked;
  const double pairs = std::min(n, std::pow(std::pow(near, 1 / d) + std::pow(kBlockSamples, 1 / d), d));
  // A tile of k samples is counted once if each of them adds 1/k. Finding no mate among so few proves
  // little, so each is granted a part of one.
  constexpr double kUnseenMates = 0.3;
  double tiles = 0;
  double cells = 0;
  for (const double count : neighbour_counts(few, static_cast<double>(plan.side) * plan.spacing / 2)) {
    const double mates = each_stands_for * (count + kUnseenMates);
    tiles += n / looked / (1 + mates);
    cells += n / looked / (1 + mates / static_cast<double>(plan.block_size));
  }

  const double growth = std::pow(static_cast<double>(plan.window) / kUsualWindow, d);
  double images = 1;
  for (const double period : store.space().periods()) images *= 1 + kWindowSpan * plan.bandwidth / period;
  exact_each_ = images * (pairs * price.pair + levels(store) * kWalkLevel);
  lattice_build_ = tiles < price.most_tiles
                       ? n * price.spread + growth * (cells * price.cell + tiles * price.tile)
                       : kInfinity;
  lattice_each_ = (plan.wraps() ? 1.0 : images) * growth * price.window;
}

bool Costs::favour_lattice(Index evaluations, double tree_share) const {
  const auto count = static_cast<double>(evaluations);
  return lattice_build_ + count * lattice_each_ < tree_share * exact_build_ + count * exact_each_;
}

}  // namespace stableridge::core
