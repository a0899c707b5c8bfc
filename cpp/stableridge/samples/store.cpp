#include "stableridge/samples/store.hpp"

#include "stableridge/base/messages.hpp"
#include "stableridge/base/random.hpp"

namespace stableridge::core {
namespace {

/// Sums and differences of coordinates must not overflow.
constexpr double kLargestCoordinate = 1e300;
/// Places drawn by weight. A share of the weight then errs by 0.2% while each has its own bucket.
constexpr double kDrawn = 1 << 16;
/// 16 MiB of buckets. With more places than buckets, the error grows as the root of their ratio.
constexpr double kMostBuckets = 1 << 21;

}  // namespace

Preparation Preparation::after(const Census& raw, Vector periods) {
  require(raw.valid(), "samples and weights must be finite, and weights not negative");
  require(raw.rows > 0, "weights are all zero; at least one must be positive");
  require(raw.magnitude <= kLargestCoordinate, "data has a coordinate of size " + shown(raw.magnitude, 3) +
                                                   ", over the limit of " + shown(kLargestCoordinate) +
                                                   "; if it marks a missing value, drop those rows");
  return {std::move(periods), std::ilogb(raw.largest_weight)};
}

Index Preparation::apply(double* points, double* weights, Index count, Index first_row) const {
  const Space space(periods);
  const Index d = space.ndim();
  if (space.periodic()) parallel_for(count, 1 << 14, [&](Index i) { space.wrap(points + i * d); });
  if (weights == nullptr) return count;
  // In two halves, since the whole power may be out of range.
  const double half = std::ldexp(1.0, static_cast<int>(-weight_exponent / 2));
  const double rest = std::ldexp(1.0, static_cast<int>(weight_exponent / 2 - weight_exponent));
  Index kept = 0;
  for (Index i = 0; i < count; ++i) {
    if (i % (1 << 18) == 0) checkpoint();
    const double weight =
        weights[i] * half * rest * (resample ? Random(*resample + first_row + i).poisson() : 1.0);
    if (weight == 0) continue;
    if (kept < i) std::copy_n(points + i * d, d, points + kept * d);
    weights[kept++] = weight;
  }
  return kept;
}

void Preparation::add_to(Tally& tally, const Samples& chunk, Index first_row) const {
  if (chunk.weights == nullptr && !resample && !Space(periods).periodic()) {
    tally.add(chunk);
    return;
  }
  const Index count = chunk.points.count;
  Vector points = copy_of(chunk.points);
  Vector weights(chunk.weights != nullptr || resample ? count : 0);
  for (Index i = 0; i < length(weights); ++i) weights[i] = chunk.weight(i);
  double* shares = weights.empty() ? nullptr : weights.data();
  tally.add({{points.data(), apply(points.data(), shares, count, first_row), chunk.points.ndim}, shares});
}

void SampleStore::load(const std::function<void(const Samples&)>& use) const {
  Copy copy(ndim());
  copy.samples.points.reserve(census().rows * ndim());
  feed(copy);
  use(copy.samples.view());
}

const Census& SampleStore::census() const {
  return *census_.get([&] {
    auto counted = std::make_shared<Census>();
    feed(*counted);
    return counted;
  });
}

void SampleStore::adopt(const Census& known) {
  census_.get([&] { return std::make_shared<Census>(known); });
}

const Sketch& SampleStore::sketch() const {
  return *sketch_.get([&] {
    Sketcher sketcher(ndim(), Sketch::kCapacity);
    feed(sketcher);
    auto sketch = std::make_shared<Sketch>(std::move(sketcher.result()));
    sketch->reorder(even_order(space(), sketch->rows()));
    return sketch;
  });
}

Rows SampleStore::few(Index count) const {
  const Vector& points = *few_.get([&] {
    // The least hashes are in every sketch that holds so many, so a small one serves as well.
    Sketcher small(ndim(), 3 * kMostFew);
    if (loadable() && !sketch_.peek()) feed(small);
    const Rows places = (small.result().size() > 0 ? small.result() : sketch()).rows();
    return std::make_shared<Vector>(chosen_rows(places, hashed_order(places, kMostFew)));
  });
  return {points.data(), std::min(count, length(points) / ndim()), ndim()};
}

OwnSamples SampleStore::by_weight() const {
  if (sketch().level == 0) return {ndim(), sketch().points, sketch().weights};
  const double places = static_cast<double>(sketch().size()) * sketch().stands_for();
  const double count = std::min(2 * places, kMostBuckets);
  Buckets buckets(floor_index(count));
  feed(buckets);
  // A place shares its bucket with places/count others, which raise its chance as it raises theirs.
  Vector chances = std::move(buckets.weights);
  const double per_weight = kDrawn / (census().total_weight * (1 + places / count));
  for (double& chance : chances) chance = std::min(1.0, chance * per_weight);
  Draw draw(ndim(), std::move(chances));
  feed(draw);
  return draw.result();
}

std::shared_ptr<MemoryStore> MemoryStore::of(std::shared_ptr<const Space> space, OwnSamples samples,
                                             Index weight_exponent) {
  const auto owner = std::make_shared<OwnSamples>(std::move(samples));
  return std::make_shared<MemoryStore>(std::move(space), owner->view(), owner, weight_exponent);
}

SampleStore::Shared MemoryStore::resampled(std::uint64_t seed) const {
  const Index count = samples_.points.count;
  Random random(seed);
  Vector draws(count);
  for (Index i = 0; i < count; ++i) {
    if (i % (1 << 18) == 0) checkpoint();
    ++draws[random.below(count)];
  }
  OwnSamples drawn{ndim(), {}, {}};
  for (Index i = 0; i < count; ++i) {
    if (i % (1 << 18) == 0) checkpoint();
    if (draws[i] > 0) drawn.push(samples_.points[i], draws[i] * samples_.weight(i));
  }
  return of(shared_space(), std::move(drawn), weight_exponent());
}

SampleStore::Shared embedded(const SampleStore::Shared& store) {
  const Space& space = store->space();
  if (&space.flat() == &space) return store;
  OwnSamples places{space.flat().ndim(), {}, {}};
  store->load([&](const Samples& samples) {
    places.points = space.embed_all(samples.points);
    if (samples.weights != nullptr) append(places.weights, samples.weights, samples.points.count);
  });
  return MemoryStore::of(std::make_shared<Space>(space.flat()), std::move(places), store->weight_exponent());
}

}  // namespace stableridge::core
