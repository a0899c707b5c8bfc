#include "stableridge/sources/sample_level.hpp"

#include <bit>

#include "stableridge/base/statistics.hpp"
#include "stableridge/sample_search/tracks.hpp"
#include "stableridge/sources/footprint.hpp"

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
  for (Index i = 0; i < length(promises); ++i) {
    if (!(promises[i] > least_score)) continue;
    // With few digits, so that rounding has no say in the order.
    weakness.push_back(-(std::bit_cast<std::int32_t>(static_cast<float>(promises[i])) >> 8));
    rows.push_back(i);
  }
  std::vector<Index> order = ascending_order(weakness);
  for (Index& row : order) row = rows[row];
  return chosen_rows(rows_of(places, space().ndim()), order);
}

double SampleLevel::noise_over(double ground, double crest, double noise) const {
  return noise / (1 + kEmptyGround * std::min(kMostFew, noise / crest) *
                          (1 - std::sqrt(std::clamp(ground / crest, 0.0, 1.0))));
}

std::vector<bool> SampleLevel::artefacts(const SearchedLevels& levels, const Strand& run) const {
  return space().ndim() <= 3 ? footprint_in(levels, run) : std::vector<bool>();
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

double SampleGauge::promise(const double* x) {
  if (!read(x)) return 0;
  const Index d = length(gradient);
  eigen_.resize(d * (d + 1));
  algebra_.symmetric_eigen(hessian.data(), d, eigen_.data(), &eigen_[d]);
  return line_bend(eigen_.data()) / (kBendNoise * least_noise);
}

bool SampleGauge::read(const double* x) {
  if (!probe_->evaluate_roughly(x, 2)) return false;
  const Jet& jet = probe_->jet;
  height = std::exp(jet.value() - counts_.log_unit);
  noise = deviation(x, height);
  // There the noise of a few samples does not fade with their kernels, so the slope must tell how far off
  // they are.
  if (jet.ndim > 3) noise *= std::max(1.0, dot(jet.gradient(), jet.gradient()) / 4);
  least_noise = noise / (1 + kFewSamples * std::min(1.0, noise / height));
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
