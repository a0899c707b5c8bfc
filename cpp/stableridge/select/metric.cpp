#include "stableridge/select/metric.hpp"

#include <utility>

#include "stableridge/base/messages.hpp"

#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// Correlations that differ by more across the diagonal do so by more than single precision's rounding.
constexpr double kAsymmetry = 1e-6;
/// With a smaller eigenvalue of the correlations, whitening keeps under a quarter of the digits.
constexpr double kSingular = 1e-12;
constexpr Index kMostSweeps = 60;
/// Spreads that differ by more than this factor leave a round kernel blind along one column.
constexpr double kLopsided = 100;
/// A column's spread leaves out this share at each end, so that outliers have no say.
constexpr double kTail = 0.01;

/// Jacobi's method, whose small eigenvalues are right in all their digits however unlike the units are.
/// Leaves them on the diagonal, and returns an eigenvector in each row.
Vector diagonalise(Vector& matrix, Index d) {
  Vector vectors(d * d);
  for (Index a = 0; a < d; ++a) vectors[a * (d + 1)] = 1;
  bool turned = true;
  for (Index sweep = 0; sweep < kMostSweeps && std::exchange(turned, false); ++sweep) {
    for (Index pair = 0; pair < d * d; ++pair) {
      const Index p = pair / d;
      const Index q = pair % d;
      const double off = matrix[pair];
      const std::array diagonal{matrix[p * (d + 1)], matrix[q * (d + 1)]};
      if (q <= p ||
          std::abs(off) <= kEpsilon * std::sqrt(std::abs(diagonal[0])) * std::sqrt(std::abs(diagonal[1])))
        continue;
      turned = true;
      const double half = (diagonal[1] - diagonal[0]) / 2;
      const double tangent = off / (half + std::copysign(hypotenuse(half, off), half));
      const double cosine = 1 / hypotenuse(1, tangent);
      const auto turn = [&](double& x, double& y) {
        y = cosine * (tangent * std::exchange(x, cosine * (x - tangent * y)) + y);
      };
      for (Index a = 0; a < d; ++a) {
        turn(vectors[p * d + a], vectors[q * d + a]);
        turn(matrix[p * d + a], matrix[q * d + a]);
      }
      for (Index a = 0; a < d; ++a) {
        matrix[a * d + p] = matrix[p * d + a];
        matrix[a * d + q] = matrix[q * d + a];
      }
      matrix[p * (d + 1)] = diagonal[0] - tangent * off;
      matrix[q * (d + 1)] = diagonal[1] + tangent * off;
      matrix[pair] = matrix[q * d + p] = 0;
    }
  }
  return vectors;
}

/// Checks the matrix by its correlations, in which units play no part, and makes it exactly symmetric.
void check_covariance(const Vector& periods, Vector& covariance) {
  const Index d = length(periods);
  for (Index a = 0; a < d; ++a) {
    require(covariance[a * (d + 1)] > 0,
            "metric is singular or not positive definite: the variance of column " + std::to_string(a) +
                " is " + shown(covariance[a * (d + 1)]));
  }
  Vector correlations(d * d);
  for (Index a = 0; a < d; ++a) {
    for (Index b = 0; b <= a; ++b) {
      const double unit = std::sqrt(covariance[a * (d + 1)]) * std::sqrt(covariance[b * (d + 1)]);
      double& upper = covariance[b * d + a];
      double& lower = covariance[a * d + b];
      if (std::abs(upper - lower) > kAsymmetry * unit) {
        throw std::invalid_argument("metric must be symmetric, as a covariance is, but has " + shown(upper) +
                                    " and " + shown(lower) + " for columns " + std::to_string(b) + " and " +
                                    std::to_string(a));
      }
      upper = lower = upper / 2 + lower / 2;
      correlations[a * d + b] = correlations[b * d + a] = upper / unit;
      require(a == b || upper == 0 || (std::isinf(periods[a]) && std::isinf(periods[b])),
              "metric correlates a periodic column with another, which would shear the box; with boxsize, "
              "give a length for each column");
    }
  }
  diagonalise(correlations, d);
  double least = kInfinity;
  for (Index a = 0; a < d; ++a) least = std::min(least, correlations[a * (d + 1)]);
  require(least > -kSingular,
          "metric is not positive definite, as a covariance is: its correlations have the eigenvalue " +
              shown(least, 3));
  require(least > kSingular, "metric is singular: one column is a combination of the others");
}

}  // namespace

std::shared_ptr<Chart> metric_of_lengths(const Vector& periods, const Vector& lengths) {
  const Index d = length(periods);
  Vector whitening(d * d);
  Vector root(d * d);
  double log_determinant = 0;
  for (Index a = 0; a < d; ++a) {
    whitening[a * (d + 1)] = 1 / lengths.at(a);
    root[a * (d + 1)] = lengths[a];
    log_determinant += 2 * std::log(lengths[a]);
  }
  return std::make_shared<Metric>(periods, whitening, root, log_determinant);
}

std::shared_ptr<Chart> metric_of_covariance(const Vector& periods, Vector covariance) {
  const Index d = length(periods);
  require(length(covariance) == d * d, "metric has the wrong shape");
  check_covariance(periods, covariance);
  const Vector vectors = diagonalise(covariance, d);
  Vector whitening(d * d);
  Vector root(d * d);
  double log_determinant = 0;
  for (Index k = 0; k < d; ++k) {
    const double deviation = std::sqrt(covariance[k * (d + 1)]);
    log_determinant += 2 * std::log(deviation);
    for (Index a = 0; a < d; ++a) {
      add_scaled(&whitening[a * d], vectors[k * d + a] / deviation, &vectors[k * d], d);
      add_scaled(&root[a * d], vectors[k * d + a] * deviation, &vectors[k * d], d);
    }
  }
  return std::make_shared<Metric>(periods, whitening, root, log_determinant);
}

Vector column_deviations(const SampleStore& store) {
  const double unit = std::max(store.census().magnitude, 1e-300);
  Vector columns(store.ndim());
  Moments about_origin(unit, columns);
  store.feed(about_origin);
  for (Index a = 0; a < store.ndim(); ++a) columns[a] = about_origin.mean(a);
  Moments about_mean(unit, columns);
  store.feed(about_mean);
  for (Index a = 0; a < store.ndim(); ++a) columns[a] = about_mean.deviation(a);
  return columns;
}

void warn_if_lopsided(const SampleStore& store) {
  const Rows few = store.few(SampleStore::kMostFew);
  Vector spreads;
  std::vector<Index> columns;
  for (Index a = 0; a < few.ndim; ++a) {
    Vector column(few.count);
    for (Index i = 0; i < few.count; ++i) column[i] = few[i][a];
    const double spread = quantile(column, 1 - kTail) - quantile(column, kTail);
    // A column that is constant but for rounding has no spread to compare.
    if (spread <= 16 * kEpsilon * largest_magnitude(column.data(), few.count)) continue;
    spreads.push_back(spread);
    columns.push_back(a);
  }
  const auto [least, most] = std::minmax_element(spreads.begin(), spreads.end());
  if (spreads.empty() || *most <= kLopsided * *least) return;
  warn("column " + std::to_string(columns[most - spreads.begin()]) + " spreads " + shown(*most / *least, 3) +
       " times as far as column " + std::to_string(columns[least - spreads.begin()]) +
       ", but distance treats them alike; if their units differ, give metric='standardize', or a length for "
       "each column as the metric");
}

}  // namespace stableridge::core
