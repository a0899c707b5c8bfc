#include "stableridge/sources/places.hpp"

#include <numeric>

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/select/rounding.hpp"
#include "stableridge/sources/sample_grid.hpp"
#include "stableridge/sources/sums.hpp"
#include "stableridge/spatial/locality.hpp"
#include "stableridge/spatial/tree.hpp"

namespace stableridge::core {
namespace {

/// Up to this many rows are always searched for repeats. More are searched if the sketch shows any.
constexpr Index kAlwaysMerged = 1 << 21;

/// The grain is this share of the usual distance to so many neighbours. Beyond three dimensions it is the
/// third.
constexpr double kGrain = 0.8;
constexpr Index kNeighbours = 3;
constexpr double kHighGrain = 0.5;
/// A clump within it is left the weight of so many samples, so that most of a sparse line's keep theirs.
constexpr double kMostWeight = 1.5;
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

/// The median distance from a place to its nearest few.
double usual_spacing(const Space& flat, Rows points) {
  const Tree tree(points, 16);
  Vector found(points.count);
  parallel_for(points.count, flat.ndim() > 4 ? 16 : 512, [&](Index k) {
    const Index i = tree.order()[k];
    std::array<double, kNeighbours + 1> nearest{};
    nearest.fill(kInfinity);
    tree.search(flat, points[i], nearest.back(), [&](Index j) {
      const double apart = flat.distance(points[i], points[j]);
      if (apart >= nearest.back()) return;
      nearest.back() = apart;
      std::ranges::sort(nearest);
    });
    found[i] = nearest.back();
  });
  return median(std::move(found));
}

}  // namespace

std::optional<Places> Places::merged(double least_grain) const {
  const auto rows = static_cast<double>(samples->census().rows);
  const Index ndim = samples->ndim();
  if (!samples->loadable() || rows > kAlwaysMerged ||
      (ndim > 4 && square(rows) * static_cast<double>(ndim) > kMostTerms))
    return {};
  OwnSamples places;
  samples->load([&](const Samples& all) { places = distinct(all); });
  if (places.size() <= kNeighbours) return {};
  Places out = *this;
  out.grain = std::max(least_grain,
                       (ndim > 3 ? kHighGrain : kGrain) * usual_spacing(samples->space(), places.rows()));
  Vector origin(ndim);
  for (Index a = 0; a < ndim; ++a) origin[a] = bulk.low(a) - 0.37 * out.grain;
  const SharedField field = RoughSums(samples).at(out.grain, places.size(), origin);
  const double log_unit = gaussian_log_peak(ndim, out.grain) - std::log(samples->census().total_weight);
  OwnSamples variances = places;
  const std::vector<Index> order = nearby_order(places.rows(), kNearReach * out.grain);
  parallel(places.size(), 256, [&](Chunks& chunks) {
    const auto probe = field->probe(true);
    for (Range range; chunks.next(range);) {
      for (Index k = range.begin; k < range.end; ++k) {
        const Index i = order[k];
        const double share =
            std::min(1.0, kMostWeight * unit / probe->rough_density(places.rows()[i], log_unit));
        variances.weights[i] =
            std::max(square(share) * places.weights[i] * (squares ? places.weights[i] : unit), 1e-300);
        places.weights[i] = std::max(share * places.weights[i], 1e-300);
      }
    }
  });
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
