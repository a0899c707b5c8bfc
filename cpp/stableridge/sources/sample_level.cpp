#include "stableridge/sources/sample_level.hpp"

#include <bit>

#include "stableridge/base/statistics.hpp"
#include "stableridge/sample_search/tracks.hpp"
#include "stableridge/sources/footprint.hpp"
#include "stableridge/spatial/locality.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

/// With a noise of ν, which is that of about 1/ν² samples, noise on an empty ground reaches 1/(1 + this · ν)
/// as far. ν counts up to that of two samples.
constexpr double kEmptyGround = 2.2;
constexpr double kMostFew = 0.7;
/// The like for the least noise, which a track must allow for before it has read the ground.
constexpr double kFewSamples = 1.2;
/// Each further dimension makes a line's density fall with about this power of the bandwidth. Beyond three
/// that is taken out, or the finest level would outshine the others however little it shows.
constexpr double kThinning = 0.9;
/// In bandwidths. A place is on a crest if it is this near, and its ripple is read in steps of the second.
constexpr double kCrestShift = 1.25;
constexpr double kRippleStep = 1.3;
/// Places within this distance read the same ripple.
constexpr double kSameRipple = 1.5;
/// A crest is clear at so many deviations. It is lumpy if it varies along itself by this share of its bend,
/// in squares.
constexpr double kClear = 3;
constexpr double kLumpy = 0.3;

double least_of(double noise, double height) {
  return noise / (1 + kFewSamples * std::min(1.0, noise / height));
}

}  // namespace

SampleLevel::SampleLevel(const Sums& sums, Counts counts, Variance variance)
    : SearchedLevel(counts.field->shared_space(), counts.field->scale()),
      exact_(sums, bandwidth()),
      counts_(std::move(counts)),
      variance_(std::move(variance)) {
  log = true;
  const auto further = static_cast<double>(std::max<Index>(0, space().ndim() - 3));
  log_unit = counts_.log_unit + kThinning * further * std::log(bandwidth());
}

std::unique_ptr<SampleGauge> SampleLevel::sample_gauge() const {
  return std::make_unique<SampleGauge>(counts_, variance_);
}
std::unique_ptr<Gauge> SampleLevel::gauge() const { return sample_gauge(); }

Vector SampleLevel::starts(double least_score) const {
  Vector weakness;
  std::vector<Index> rows;
  for (Index i = 0; i < length(promises_); ++i) {
    if (!(promises_[i] > least_score)) continue;
    // With few digits, so that rounding has no say in the order.
    weakness.push_back(-(std::bit_cast<std::int32_t>(static_cast<float>(promises_[i])) >> 8));
    rows.push_back(i);
  }
  std::vector<Index> order = ascending_order(weakness);
  for (Index& row : order) row = rows[row];
  return chosen_rows(rows_of(starts_, space().ndim()), order);
}

std::vector<Sighting> SampleLevel::sightings(Rows rows, double most_noise, Index stride) const {
  std::vector<Sighting> seen(rows.count);
  const std::vector<Index> order = nearby_order(rows, kNearReach * bandwidth());
  parallel(rows.count, rows.ndim > 3 ? 4 : 1024, [&](Chunks& chunks) {
    const auto gauge = sample_gauge();
    for (Range range; chunks.next(range);) {
      for (Index k = range.begin; k < range.end; ++k)
        seen[order[k]] = gauge->sighting(rows[order[k]], most_noise, stride > 0 && order[k] % stride == 0);
    }
  });
  return seen;
}

void SampleLevel::measure_noise(Rows rows, const std::vector<Sighting>& seen, Dispersion::Leeway leeway) {
  std::vector<Dispersion::Ripple> ripples;
  std::vector<Index> read;
  for (Index i = 0; i < rows.count; ++i) {
    if (std::isnan(seen[i].ripple)) continue;
    ripples.push_back({seen[i].log_height, seen[i].ripple});
    // Beyond three dimensions the rows are some of the samples, and crowd where those do.
    if (rows.ndim > 3) read.push_back(i);
  }
  parallel_for(length(read), 64, [&](Index k) {
    const auto near = [&](Index i) {
      return space().distance(rows[read[k]], rows[i]) < kSameRipple * bandwidth();
    };
    ripples[k].weight = 1 / static_cast<double>(std::ranges::count_if(read, near));
  });
  variance_.dispersion = Dispersion(ripples, leeway);
}

double SampleLevel::keep_starts(Rows rows, const std::vector<Sighting>& seen, double most_noise) {
  starts_.clear();
  promises_.clear();
  double squares = 0;
  for (Index i = 0; i < rows.count; ++i) {
    if (!(seen[i].noise < most_noise)) continue;
    const double noise = seen[i].noise * variance_.dispersion.factor(seen[i].log_height);
    if (!(noise < most_noise)) continue;
    append(starts_, rows[i], rows.ndim);
    promises_.push_back(seen[i].bend / (kBendNoise * least_of(noise, 1)));
    squares += square(noise);
  }
  return squares / static_cast<double>(promises_.size() + 1);
}

double SampleLevel::noise_over(double ground, double crest, double noise) const {
  return noise / (1 + kEmptyGround * std::min(kMostFew, noise / crest) *
                          (1 - std::sqrt(std::clamp(ground / crest, 0.0, 1.0))));
}

std::vector<bool> SampleLevel::artefacts(const SearchedLevels& levels, const Strand& run) const {
  return space().ndim() <= 3 ? footprint_in(levels, run, exact_.store().census().total_weight)
                             : std::vector<bool>();
}

SampleGauge::SampleGauge(const SampleLevel::Counts& counts, const SampleLevel::Variance& variance)
    : Gauge(counts.field->ndim()),
      counts_(counts),
      variance_(variance),
      probe_(counts.field->probe(true)),
      squares_(variance.squares.field ? variance.squares.field->probe(true) : nullptr) {}

double SampleGauge::deviation(const double* x, double sum) {
  if (squares_) sum = squares_->rough_density(x, variance_.squares.log_unit);
  return std::sqrt(variance_.factor * sum);
}

void SampleGauge::read_heights(const double* x, const double* way, std::span<const double> factors,
                               double* out) {
  Coordinates place;
  for (const double factor : factors) {
    counts_.field->space().move(x, factor, way, place.data());
    *out++ = probe_->rough_density(place.data(), counts_.log_unit);
  }
}

double SampleGauge::relative_noise(const double* x) {
  const double sum = probe_->rough_density(x, counts_.log_unit);
  const double ratio = sum > 0 ? deviation(x, sum) / sum : 0.0;
  return ratio > 0 ? ratio : kInfinity;
}

Sighting SampleGauge::sighting(const double* x, double most_noise, bool rippled) {
  Sighting seen{relative_noise(x)};
  if (!(seen.noise < most_noise)) return seen;
  if (!read(x)) return {};
  const Index d = length(gradient);
  eigen_.resize(d * (d + 1));
  algebra_.symmetric_eigen(hessian.data(), d, eigen_.data(), &eigen_[d]);
  seen.log_height = probe_->jet.value() - counts_.log_unit;
  seen.bend = line_bend(eigen_.data()) / height * seen.noise / (noise / height);
  if (rippled) read_ripple(x, seen);
  return seen;
}

/// It is a third difference along the crest, which no slope or bend affects, and so no choice by those.
void SampleGauge::read_ripple(const double* x, Sighting& seen) {
  const Index d = length(gradient);
  if (!(eigen_[1] < 0) || eigen_[0] > -eigen_[1]) return;
  double shift = 0;
  double evenness = 1;  // the samples of a thin line all lie under the kernel's top, and vary more
  for (Index j = 1; j < d; ++j) {
    shift += square(dot(gradient.data(), &eigen_[d + j * d], d) / eigen_[j]);
    if (d <= 3) evenness *= 1 - std::min(1.0, -eigen_[j] / height) / 2;
  }
  if (!(shift < square(kCrestShift))) return;
  std::array<double, 4> f{};
  read_heights(x, Point(&eigen_[d], d).times(kRippleStep * counts_.field->scale()).data(),
               std::array{-2.0, -1.0, 1.0, 2.0}, f.data());
  // From the correlations of smoothed noise, at the mean of the heights that count.
  static const double kVariance = [] {
    const auto like = [](double steps) { return std::exp(-square(steps * kRippleStep) / 4); };
    return 10 - 8 * like(1) - 8 * like(2) + 8 * like(3) - 2 * like(4);
  }();
  const double around = (f[0] + f[3] + 3 * (f[1] + f[2]) + 2 * height) / (10 * height);
  seen.ripple =
      square((f[3] - f[0] - 2 * (f[2] - f[1])) / noise) / (kVariance * around) * std::sqrt(evenness);
  const double unit = 1 / (kBendNoise * noise);
  seen.clear = -eigen_[1] * unit > kClear;
  // Noise adds 1 to each of the two squares.
  seen.lumpy = seen.clear && seen.ripple + square(eigen_[0] * unit) > 2 + kLumpy * square(eigen_[1] * unit);
}

bool SampleGauge::read(const double* x) {
  if (!probe_->evaluate_roughly(x, 2)) return false;
  const Jet& jet = probe_->jet;
  height = std::exp(jet.value() - counts_.log_unit);
  noise = deviation(x, height) * variance_.dispersion.factor(jet.value() - counts_.log_unit);
  // There the noise of a few samples does not fade with their kernels, so the slope must tell how far off
  // they are.
  if (jet.ndim > 3) noise *= std::max(1.0, dot(jet.gradient(), jet.gradient()) / 4);
  least_noise = least_of(noise, height);
  with_size(length(gradient), [&](auto d) {
    const Vector& slopes = jet.gradient();
    for (Index a = 0; a < d; ++a) {
      gradient[a] = height * slopes[a];
      for (Index b = 0; b < d; ++b)
        hessian[a * d + b] = height * (jet.hessian()[a * d + b] + slopes[a] * slopes[b]);
    }
  });
  return noise > 0 && noise < kInfinity;
}

}  // namespace stableridge::core
