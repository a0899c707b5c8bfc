#include "stableridge/select/bandwidth.hpp"

#include <numeric>

#include "stableridge/base/messages.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/geometry/linear_algebra.hpp"
#include "stableridge/select/metric.hpp"
#include "stableridge/select/neighbours.hpp"
#include "stableridge/select/rounding.hpp"
#include "stableridge/spatial/nearest.hpp"

namespace stableridge::core {
namespace {

/// Samples whose likelihood is scored. With half as many, the result scatters half as much again.
constexpr Index kScored = 2048;
/// The likelihood is flatter with more samples, so at least one in so many is scored.
constexpr Index kScoredOneIn = 5;
/// The share of the weight with the worst likelihood, which is left out so that strays do not decide.
constexpr double kStrays = 0.05;
/// Weights are cut down to this quantile, since a few enormous ones would leave nothing to score.
constexpr double kHeaviest = 0.99;
/// The likelihood is smooth enough for a parabola through widths this many to an octave.
constexpr double kWidthsAnOctave = 3;
/// A sample's crowd is its √n nearest, and a kernel sees about this many deviations far.
constexpr double kSight = 3;
/// Neighbours are counted exactly over this many crowds, and at least kLeastExact: the result is then within
/// 1% of that from all pairs.
constexpr double kExactCrowds = 4;
constexpr Index kLeastExact = 250;
/// The sparser samples are those at this quantile of their crowd's radius.
constexpr double kSparser = 0.8;

// Fitted for the least error of the ridge on the eight curves of tests/shapes.py.
constexpr double kBlendFactor = 1.07;
constexpr double kBlendGrowth = 0.04;     // a power of n
constexpr double kLikelihoodShare = 0.7;  // of the geometric mean; the spacing has the rest
constexpr double kMostForClusters = 2.5;  // times the blend, that the spacing may take over
constexpr double kMostForNoise = 1.4;     // times the blend, in many dimensions
constexpr double kMostJoined = 16;        // samples' worth of density

/// Under this share of the step of rounded coordinates, ridges would follow the grid.
constexpr double kOverRounding = 0.7;

void require_spread(bool spread) {
  require(spread, "all samples are identical, so no bandwidth can be chosen from them; give a bandwidth");
}

/// Kish's number of equal samples that the weights are worth.
double effective_count(const Vector& weights) {
  const double largest = largest_magnitude(weights.data(), length(weights));
  double sum = 0;
  double squares = 0;
  for (const double weight : weights) {
    sum += weight / largest;
    squares += square(weight / largest);
  }
  return sum * sum / squares;
}

/// The dimension that the points span, so that a constant column changes nothing.
Index rank_of(Rows points) {
  const Index d = points.ndim;
  Vector gram(d * d);
  Coordinates offset;
  for (Index i = 1; i < points.count; ++i) {
    for (Index a = 0; a < d; ++a) offset[a] = points[i][a] - points[0][a];
    const double size = largest_magnitude(offset.data(), d);
    for (Index a = 0; size > 0 && a < d; ++a) offset[a] /= size;
    for (Index a = 0; a < d; ++a) add_scaled(&gram[a * d], offset[a], offset.data(), d);
  }
  Vector values(d);
  Vector vectors(d * d);
  LinearAlgebra().symmetric_eigen(gram.data(), d, values.data(), vectors.data());
  return std::max<Index>(
      1, std::count_if(values.begin(), values.end(), [&](double v) { return v > 1e-12 * values[0]; }));
}

/// The typical distance between two of the points.
double span_of(const Space& flat, Rows points) {
  Vector spans(points.count);
  for (Index i = 0; i < points.count; ++i)
    spans[i] = flat.distance(points[i], points[(i + points.count / 2) % points.count]);
  return median(std::move(spans));
}

Vector widths_from(double low, double an_octave, Index count) {
  Vector widths(count);
  for (Index i = 0; i < count; ++i) widths[i] = low * std::exp2(static_cast<double>(i) / an_octave);
  return widths;
}

/// The weighted mean of log(sums), without the share kStrays of the weight that has the least.
double trimmed_log_mean(const Vector& sums, const Vector& weights) {
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  std::vector<std::pair<double, double>> ranked(sums.size());
  double sum = 0;
  for (Index q = 0; q < length(sums); ++q) {
    ranked[q] = {std::log(sums[q] + 1e-300), weights[q]};
    sum += ranked[q].first * weights[q];
  }
  std::make_heap(ranked.begin(), ranked.end(), std::greater());
  for (double left = kStrays * total; left > 0; ranked.pop_back()) {
    std::pop_heap(ranked.begin(), ranked.end(), std::greater());
    sum -= ranked.back().first * std::min(left, ranked.back().second);
    left -= ranked.back().second;
  }
  return sum / ((1 - kStrays) * total);
}

/// The bandwidth with the best leave-one-out likelihood.
double likeliest(const Neighbours& neighbours, const Vector& weights, double rank, double low, double high) {
  const Index count = 2 - floor_index(-kWidthsAnOctave * std::log2(high / low));
  const Vector widths = widths_from(low, kWidthsAnOctave, std::max<Index>(3, count));
  const std::vector<Vector> sums = neighbours.kernel_sums(widths);
  Vector scores(widths.size());
  parallel_for(length(widths), 2,
               [&](Index w) { scores[w] = trimmed_log_mean(sums[w], weights) - rank * std::log(widths[w]); });
  const Index best = std::clamp<Index>(std::max_element(scores.begin(), scores.end()) - scores.begin(), 1,
                                       length(scores) - 2);
  const double bend = 2 * scores[best] - scores[best - 1] - scores[best + 1];
  const double shift =
      bend > 0 ? std::clamp((scores[best + 1] - scores[best - 1]) / (2 * bend), -1.0, 1.0) : 0.0;
  return widths[best] * std::exp2(shift / kWidthsAnOctave);
}

/// The bandwidth at which the typical sample has so much of the others' weight upon it.
double joining_width(const Neighbours& neighbours, double weight, double low) {
  const Vector widths = widths_from(low, 2 * kWidthsAnOctave, 40);
  const std::vector<Vector> sums = neighbours.kernel_sums(widths);
  double before = 0;
  for (Index w = 0; w < length(widths); ++w) {
    const double excess = std::log(median(sums[w]) / weight + 1e-300);
    if (excess >= 0) return w == 0 ? low : std::lerp(widths[w - 1], widths[w], before / (before - excess));
    before = excess;
  }
  return widths.back();
}

/// For samples in units near their spread, with weights up to 1.
double width_for_ridges(const Space& flat, const OwnSamples& samples, const std::vector<Index>& queries,
                        double rank) {
  const double n = effective_count(samples.weights);
  const double each = std::accumulate(samples.weights.begin(), samples.weights.end(), 0.0) / n;
  const Vector shares = chosen_rows(rows_of(samples.weights, 1), queries);
  const Index exact =
      std::max(kLeastExact, floor_index(kExactCrowds * std::sqrt(static_cast<double>(samples.size()))));
  const Neighbours neighbours(flat, samples.view(), queries, exact);

  const Vector crowd = neighbours.reach(each * std::sqrt(n));
  const double sparse = smooth_quantile(crowd, shares.data(), kSparser) / kSight;
  // The likelihood is searched from well under the nearest neighbour to well over the crowd.
  const double low = smooth_quantile(neighbours.reach(each / 2), shares.data(), 0.5) / std::sqrt(rank) / 4;
  const double for_density = likeliest(neighbours, shares, rank, low, 4 * std::max(sparse, low));
  // A ridge needs second derivatives, and so more smoothing than the density that likelihood serves.
  const double for_ridges = for_density * std::pow(n, 1 / (rank + 4) - 1 / (rank + 8));
  // The spacing of the sparser samples steadies that noisy value, and in clustered data takes over.
  double blend = kBlendFactor * std::pow(n, kBlendGrowth) * std::pow(for_ridges, kLikelihoodShare) *
                 std::pow(sparse, 1 - kLikelihoodShare);
  // With many directions of noise, a narrow kernel grows spurs along each of them.
  blend *= std::clamp(std::pow(rank / 3, 0.25), 1.0, kMostForNoise);
  // There too, a sample's own kernel must not outweigh its neighbours'.
  const double joined =
      rank > 3 ? joining_width(neighbours, each * std::min(kMostJoined, std::sqrt(n) / 4), low) : 0.0;
  return std::max({blend, std::min(sparse, kMostForClusters * blend),
                   smooth_quantile(crowd, shares.data(), 0.5) / kSight, joined});
}

}  // namespace

double automatic_bandwidth(const SampleStore& store) {
  const Space& space = store.space();
  require_spread(store.sketch().size() > 1);
  const Rounding rounding(store.sketch());
  const Unrounded given(store.sketch(), rounding, space);
  OwnSamples samples{space.flat().ndim(), space.embed_all(given.rows()), given.weights};

  const std::vector<Index> queries =
      spaced_rows(samples.size(), std::max(kScored, samples.size() / kScoredOneIn));
  const Vector scored = chosen_rows(samples.rows(), queries);
  const double unit = span_of(space.flat(), rows_of(scored, samples.ndim));
  require_spread(unit > 0);
  const auto rank = static_cast<double>(std::min(rank_of(rows_of(scored, samples.ndim)), space.ndim()));

  Vector periods = space.flat().periods();
  for (double& period : periods) period /= unit;
  // Squares of these must not overflow.
  for (double& entry : samples.points) entry = std::clamp(entry / unit, -1e150, 1e150);
  Vector ranked = samples.weights;
  const auto heaviest = ranked.begin() + floor_index(kHeaviest * static_cast<double>(length(ranked) - 1));
  std::nth_element(ranked.begin(), heaviest, ranked.end());
  for (double& weight : samples.weights) weight = std::min(weight, *heaviest) / *heaviest;

  const double width = unit * width_for_ridges(Space(periods), samples, queries, rank);
  return std::max(width * std::pow(given.stands_for, -1 / (rank + 8)),
                  kOverRounding * rounding.largest_step());
}

double silverman_bandwidth(const SampleStore& store) {
  const Sketch& sketch = store.sketch();
  const Census& census = store.census();
  require_spread(sketch.size() > 1);
  // Copies and integer weights must agree, so n is the effective number of distinct samples.
  const bool plain = census.least_weight == census.largest_weight &&
                     largest_magnitude(sketch.copies.data(), sketch.size()) == 1;
  const double n = plain && sketch.level > 0 ? static_cast<double>(census.rows)
                                             : sketch.stands_for() * effective_count(sketch.weights);

  const auto d = static_cast<double>(store.ndim());
  double deviation = 0;
  for (const double column : column_deviations(store)) deviation += column / d;
  return std::pow(4 / ((d + 2) * n), 1 / (d + 4)) * deviation;
}

void warn_if_implausible(const SampleStore& store, double bandwidth) {
  constexpr Index kLooked = 128;
  constexpr Index kLeastLooked = 8;
  const Rows few = store.few(kLooked);
  const Index d = few.ndim;
  double extent = 0;
  for (Index a = 0; a < d; ++a) {
    double low = kInfinity;
    double high = -kInfinity;
    for (Index i = 0; i < few.count; ++i) {
      low = std::min(low, few[i][a]);
      high = std::max(high, few[i][a]);
    }
    extent = std::max(extent, high - low);
  }
  if (few.count < kLeastLooked || extent == 0) return;
  const std::string advice = "; it is a length in the data's units, not a factor";
  if (bandwidth > 2 * extent) {
    warn("bandwidth " + shown(bandwidth) + " is far too large for data that span about " + shown(extent, 3) +
         advice);
    return;
  }
  // Among all the samples, neighbours are at most this many times closer than in half of these: as on a line.
  const double closer = 2 * static_cast<double>(store.census().rows) / static_cast<double>(few.count);
  if (bandwidth * closer >= extent * std::sqrt(static_cast<double>(d))) return;
  Vector scaled = copy_of(few);
  for (double& entry : scaled) entry /= extent;
  const Index half = few.count / 2;
  const Vector gaps =
      nearest_distances(*Space::open(d), {scaled.data(), half, d}, {&scaled[half * d], half, d});
  if (const double gap = extent * quantile(gaps, 0.25) / closer; gap > kSight * bandwidth) {
    warn("bandwidth " + shown(bandwidth) + " is far too small for samples that are " + shown(gap, 2) +
         " or more apart" + advice);
  }
}

}  // namespace stableridge::core
