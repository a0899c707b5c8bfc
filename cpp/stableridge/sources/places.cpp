#include "stableridge/sources/places.hpp"

#include <numeric>

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/select/rounding.hpp"
#include "stableridge/sources/sample_grid.hpp"
#include "stableridge/spatial/tree.hpp"

namespace stableridge::core {
namespace {

/// Up to this many rows are always searched for repeats. More are searched if the sketch shows any.
constexpr Index kAlwaysMerged = 1 << 21;

/// A place's density is read from so many neighbours. More would not resolve a small cluster.
constexpr Index kNeighbours = 3;
/// Weights are lowered until no density is over this quantile of the places'. Beyond three dimensions, where
/// densities differ far more, it is the second.
constexpr double kEvenFrom = 0.5;
constexpr double kHighEvenFrom = 0.3;
/// They fall by no more than e to this power, which the sums still resolve.
constexpr double kMostEvened = 9;
/// Samples in many dimensions seldom fill more than this many.
constexpr double kMostFilled = 6;
/// Beyond four dimensions a tree spares little, and the search for neighbours may take this many terms.
constexpr double kMostTerms = 2e10;

/// By their hashes, of which each of a few shares fits in the cache. A chance match only costs the merging.
bool has_repeats(Rows points) {
  constexpr Index kShareBits = 4;
  std::vector<std::uint64_t> hashes(points.count);
  parallel_for(points.count, 1 << 14, [&](Index i) { hashes[i] = hash_of(points[i], points.ndim) | 1U; });
  std::vector<std::vector<std::uint64_t>> shares(1 << kShareBits);
  for (const std::uint64_t hash : hashes) shares[scramble(hash) >> (64 - kShareBits)].push_back(hash);
  std::atomic<bool> found = false;
  parallel_for(length(shares), 1, [&](Index s) {
    std::vector<std::uint64_t> slots(std::bit_ceil(2 * shares[s].size()));
    for (const std::uint64_t hash : shares[s]) {
      std::uint64_t slot = (hash >> 1U) & (slots.size() - 1);
      while (slots[slot] != 0 && slots[slot] != hash) slot = (slot + 1) & (slots.size() - 1);
      if (slots[slot] == hash) found = true;
      slots[slot] = hash;
    }
  });
  return found;
}

OwnSamples distinct(const Samples& samples) {
  const Rows points = samples.points;
  std::vector<Index> slots(std::bit_ceil(static_cast<std::uint64_t>(2 * points.count)), -1);
  OwnSamples places{points.ndim, {}, {}};
  places.points.reserve(points.count * points.ndim);
  for (Index i = 0; i < points.count; ++i) {
    if (i % (1 << 16) == 0) checkpoint();
    std::uint64_t slot = hash_of(points[i], points.ndim) & (slots.size() - 1);
    while (slots[slot] >= 0 &&
           !std::equal(points[i], points[i + 1], &places.points[slots[slot] * points.ndim]))
      slot = (slot + 1) & (slots.size() - 1);
    if (slots[slot] < 0) {
      slots[slot] = length(places.weights);
      places.push(points[i], 0);
    }
    places.weights[slots[slot]] += samples.weight(i);
  }
  return places;
}

/// The log of the density at each place, but for a constant.
Vector log_densities(const Space& flat, const OwnSamples& places, double dimension) {
  const Rows points = places.view().points;
  const Tree tree(points, 16);
  Vector found(points.count);
  parallel_for(points.count, flat.ndim() > 4 ? 16 : 512, [&](Index k) {
    const Index i = tree.order()[k];
    Vector nearest(kNeighbours + 1, kInfinity);
    tree.search(flat, points[i], nearest.back(), [&](Index j) {
      const double apart = flat.distance(points[i], points[j]);
      if (apart >= nearest.back()) return;
      nearest.back() = apart;
      std::ranges::sort(nearest);
    });
    // All that tie for the last count, as they do on a grid.
    const double reach = std::max(nearest.back() * (1 + 1e-6), 1e-300);
    double weight = 0;
    tree.search(flat, points[i], reach, [&](Index j) {
      weight += flat.distance(points[i], points[j]) <= reach ? places.weights[j] : 0.0;
    });
    found[i] = std::log(weight) - dimension * std::log(reach);
  });
  return found;
}

}  // namespace

std::optional<Places> Places::evened(Index ndim) const {
  const auto rows = static_cast<double>(samples->census().rows);
  if (!samples->loadable() || rows > kAlwaysMerged ||
      (ndim > 4 && square(rows) * static_cast<double>(ndim) > kMostTerms))
    return {};
  OwnSamples places;
  samples->load([&](const Samples& all) { places = distinct(all); });
  if (places.size() <= kNeighbours) return {};
  const Vector densities =
      log_densities(samples->space(), places, std::min(static_cast<double>(ndim), kMostFilled));
  const double most = quantile(densities, ndim > 3 ? kHighEvenFrom : kEvenFrom);
  OwnSamples variances = places;
  for (Index i = 0; i < places.size(); ++i) {
    const double share = std::exp(std::clamp(most - densities[i], -kMostEvened, 0.0));
    variances.weights[i] =
        std::max(square(share) * places.weights[i] * (squares ? places.weights[i] : unit), 1e-300);
    places.weights[i] = std::max(share * places.weights[i], 1e-300);
  }
  Places out = *this;
  out.samples = MemoryStore::of(samples->shared_space(), std::move(places), samples->weight_exponent());
  out.squares = MemoryStore::of(samples->shared_space(), std::move(variances));
  return out;
}

SampleStore::Shared squared(const SampleStore& store) {
  Copy copy(store.ndim());
  store.feed(copy);
  for (double& weight : copy.samples.weights) weight = std::max(square(weight), 1e-300);
  return MemoryStore::of(store.shared_space(), std::move(copy.samples));
}

Places::Places(const SampleStore& store, SampleStore::Shared flat)
    : samples(std::move(flat)), bulk(bulk_of(*samples)) {
  const Sketch& sketch = store.sketch();
  const Rounding grid(sketch);
  rounding = grid.largest_step();
  // Kish's weight of one independent sample, which stands for all where they cannot be looked at.
  unit = dot(sketch.weights, sketch.weights) /
         std::accumulate(sketch.weights.begin(), sketch.weights.end(), 0.0);
  if (grid.count_unit > 0) unit = grid.count_unit;
  const Census& census = store.census();
  const bool plain = census.least_weight == census.largest_weight &&
                     largest_magnitude(sketch.copies.data(), sketch.size()) == 1;
  if (grid.count_unit > 0 || !samples->loadable() ||
      (plain && (sketch.level == 0 || census.rows > kAlwaysMerged)))
    return;

  OwnSamples places;
  bool as_they_are = false;
  samples->load([&](const Samples& all) {
    as_they_are = plain && samples->in_memory() && !has_repeats(all.points);
    if (!as_they_are) places = distinct(all);
  });
  if (as_they_are) return;
  const auto [least, most] = std::minmax_element(places.weights.begin(), places.weights.end());
  const bool even = *least == *most;
  if (even) unit = *least;
  if (places.size() < census.rows || !samples->in_memory())
    samples = MemoryStore::of(samples->shared_space(), std::move(places), samples->weight_exponent());
  if (!even) squares = squared(*samples);
}

}  // namespace stableridge::core
