#include "stableridge/sources/sample_starts.hpp"

#include <numeric>

#include "stableridge/base/random.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/ridge/cover.hpp"
#include "stableridge/solvers/walk.hpp"
#include "stableridge/spatial/nearest.hpp"

namespace stableridge::core {
namespace {

/// Cells from the nearest sample. Further off, a density over the floor is a heavy cluster's flank.
constexpr Index kFloodRounds = 4;
/// Finds every part that holds 5% of the samples, 999 times in 1000.
constexpr Index kFirstWave = 128;
/// In scales. A seed further than this from all before it is on a new stretch of ridge.
constexpr double kNewStretch = 2;
/// Random waves stop when a smaller share of one than this is new.
constexpr double kLittleNew = 0.005;
/// A sample lies by a seed if it is no further off than this share of the starts have come.
constexpr double kUsualTravel = 0.99;

/// In scales. Ridges are twice as far apart, so landings that are nearer lead to the same one.
constexpr double kSamePlace = 1;
/// A likeness has so many samples, and at most this share of all.
constexpr Index kLikenessRows = 4096;
constexpr Index kLeastThinning = 8;

/// The seeds so far, and how far their starts came.
class Harvest {
 public:
  explicit Harvest(const Search& search) : seeds{{search.field.ndim(), search.dim}, {}}, search_(search) {}

  /// Returns how many of the starts led to a new stretch.
  Index sow(Rows starts, const Field* likeness = nullptr) {
    const Space& space = search_.field.space();
    const bool led = likeness != nullptr && search_.dim == 1;
    const Vector nearer = led ? walked_on(*likeness, starts) : Vector();
    const Seeds wave = rough_seeds(search_, led ? rows_of(nearer, starts.ndim) : starts);
    seeds.rough = wave.rough;
    const Vector landed = wave.points.columns()["points"];
    const Rows places = rows_of(landed, starts.ndim);
    const Vector gaps = distances_from(places);
    for (Index i = 0; i < places.count; ++i) {
      if (!led) travels_.push_back(space.distance(starts[wave.starts[i]], places[i]));
      seeds.starts.push_back(length(seeds.starts));
    }
    seeds.points.extend(wave.points);
    append(places_, landed.data(), length(landed));
    return std::count_if(gaps.begin(), gaps.end(),
                         [&](double gap) { return gap > kNewStretch * search_.field.scale(); });
  }

  /// The points that lie by no seed. A median keeps the few starts that came from afar out of the measure.
  Vector unexplained(Rows points) const {
    const double travel =
        travels_.empty() ? 0.0 : std::min(quantile(travels_, kUsualTravel), 2 * median(travels_));
    return points_above(points, distances_from(points),
                        hypotenuse(travel, kNewStretch * search_.field.scale()));
  }

  Seeds seeds;

 private:
  /// Where the starts land on a likeness, without those that land beside a seed or an earlier one.
  Vector walked_on(const Field& likeness, Rows starts) {
    const Space& space = likeness.space();
    const Vector landed = rough_landings(likeness, starts, 1);
    const Rows places = rows_of(landed, starts.ndim);
    Vector gaps = distances_from(places);
    Vector kept;
    for (Index i = 0; i < places.count; ++i) {
      travels_.push_back(space.distance(starts[i], places[i]));
      if (gaps[i] < kSamePlace * likeness.scale()) continue;
      append(kept, places[i], places.ndim);
      for (Index j = i + 1; j < places.count; ++j)
        gaps[j] = std::min(gaps[j], space.distance(places[i], places[j]));
    }
    return kept;
  }

  Vector distances_from(Rows points) const {
    if (places_.empty()) return Vector(points.count, kInfinity);  // NOLINT(*-return-braced-init-list)
    return nearest_distances(search_.field.space(), points, rows_of(places_, points.ndim));
  }

  const Search& search_;
  Vector places_, travels_;
};

/// The distinct points, in an order that depends on their values alone.
Vector shuffled(Rows points) {
  std::vector<Index> order = hashed_order(points, points.count);
  order.erase(std::unique(order.begin(), order.end(),
                          [&](Index a, Index b) { return std::equal(points[a], points[a + 1], points[b]); }),
              order.end());
  return chosen_rows(points, order);
}

}  // namespace

Vector flooded_starts(const Field& field, CellSamples cells, double log_floor) {
  const Space& space = field.space();
  const Index d = space.ndim();
  const Index width = space.flat().ndim();
  Vector starts;
  Vector fresh = cells.sorted();
  for (Index round = 0; round <= kFloodRounds && !fresh.empty(); ++round) {
    const Vector places = std::exchange(fresh, {});
    Vector points(length(places) / width * d);
    for (Index i = 0; i * width < length(places); ++i) space.lift(&places[i * width], &points[i * d]);
    const Vector levels = estimate_levels(field, true, rows_of(points, d));
    for (Index i = 0; i < length(levels); ++i) {
      if (i % 4096 == 0) checkpoint();
      if (!(levels[i] > log_floor - (round == 0 ? kStartMargin : 0))) continue;
      append(starts, &points[i * d], d);
      for (Index way = 0; way < 2 * width; ++way) {
        Coordinates beside;
        Coordinates point;
        std::copy_n(&places[i * width], width, beside.data());
        beside[way / 2] += way % 2 == 0 ? cells.side() : -cells.side();
        space.lift(beside.data(), point.data());
        space.embed(point.data(), beside.data());
        if (cells.claim(beside.data())) append(fresh, beside.data(), width);
      }
    }
  }
  return starts;
}

void survey_size(const Search& search, const SampleStore& store, double log_peak) {
  const Field& field = search.field;
  const Index d = field.ndim();
  const OwnSamples samples = store.by_weight();
  Vector sums(samples.size());
  std::partial_sum(samples.weights.begin(), samples.weights.end(), sums.begin());
  Random random;
  Vector places(kSurveyedPlaces * d);
  Vector step(d);
  for (Index i = 0; i < kSurveyedPlaces; ++i) {
    const Index row = std::ranges::lower_bound(sums, random.uniform() * sums.back()) - sums.begin();
    for (double& entry : step) entry = random.normal();
    field.space().move(samples.rows()[row], field.scale(), step.data(), &places[i * d]);
  }
  Vector volumes = estimate_levels(field, true, rows_of(places, d));
  for (double& volume : volumes)
    volume = std::exp(log_peak - volume) * std::pow(2 * std::numbers::pi, static_cast<double>(d) / 2) /
             kSurveyedPlaces;
  refuse_if_too_large(search, rows_of(places, d), volumes);
}

SharedField thinned_likeness(const SampleStore& store, const Kernel& kernel, double bandwidth) {
  const Sketch& sketch = store.sketch();
  if (static_cast<double>(sketch.size()) * sketch.stands_for() < kLeastThinning * kLikenessRows)
    return nullptr;
  const std::vector<Index> rows = hashed_order(sketch.rows(), kLikenessRows);
  const OwnSamples few{store.ndim(), chosen_rows(sketch.rows(), rows),
                       chosen_rows(rows_of(sketch.weights, 1), rows)};
  return kernel.direct(few.view(), store.space(), bandwidth);
}

Seeds seeds_in_waves(const Search& search, const SampleStore& store, const Field* likeness, double log_floor,
                     Rows further) {
  const Index d = store.ndim();
  Harvest harvest(search);
  // At random first, which finds the ridges within a thick cloud too.
  const Vector sketched = shuffled(store.sketch().rows());
  for (Index done = 0, count = length(sketched) / d; done < count;) {
    const Index size = std::min(std::max(done, kFirstWave), count - done);
    const Index fresh = harvest.sow({&sketched[done * d], size, d}, likeness);
    if (done > 0 && harvest.seeds.points.size() > 0 &&
        static_cast<double>(fresh) <= kLittleNew * static_cast<double>(done))
      break;
    done += size;
  }
  // Then whatever is left, which chance would miss if it is small.
  Vector left;
  store.load(
      [&](const Samples& samples) { left = shuffled(rows_of(harvest.unexplained(samples.points), d)); });
  for (Index size = kFirstWave / 8; !left.empty(); size *= 2) {
    const Rows all = rows_of(left, d);
    const Rows wave{all.data, std::min(size, all.count), d};
    const Vector high =
        points_above(wave, estimate_levels(search.field, true, wave), log_floor - kStartMargin);
    harvest.sow(rows_of(high, d));
    left = harvest.unexplained({all[wave.count], all.count - wave.count, d});
  }
  harvest.sow(further);
  return std::move(harvest.seeds);
}

}  // namespace stableridge::core
