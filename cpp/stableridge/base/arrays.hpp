// Array views, and the few operations on short vectors that every layer needs.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace stableridge::core {

using Index = std::int64_t;
using Vector = std::vector<double>;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

template <class Container>
Index length(const Container& container) {
  return static_cast<Index>(container.size());
}

/// A borrowed row-major matrix with a point in each row.
struct Rows {
  const double* data = nullptr;
  Index count = 0;
  Index ndim = 0;

  const double* operator[](Index row) const { return data + row * ndim; }
};

inline Rows rows_of(const Vector& flat, Index ndim) { return {flat.data(), length(flat) / ndim, ndim}; }

inline void append(Vector& flat, const double* row, Index size) { flat.insert(flat.end(), row, row + size); }

/// Borrowed points with their weights. Without weights each point counts once.
struct Samples {
  Rows points;
  const double* weights = nullptr;

  double weight(Index row) const { return weights != nullptr ? weights[row] : 1.0; }
};

/// The same, owned.
struct OwnSamples {
  Index ndim = 0;
  Vector points, weights;

  Index size() const { return length(points) / ndim; }
  Rows rows() const { return rows_of(points, ndim); }
  Samples view() const { return {rows(), weights.empty() ? nullptr : weights.data()}; }
  void push(const double* point, double weight) {
    append(points, point, ndim);
    weights.push_back(weight);
  }
};

inline Vector copy_of(Rows points) { return {points[0], points[points.count]}; }

inline Vector chosen_rows(Rows points, const std::vector<Index>& rows) {
  Vector chosen;
  chosen.reserve(rows.size() * points.ndim);
  for (const Index row : rows) append(chosen, points[row], points.ndim);
  return chosen;
}

/// Calls `body(size)`, with a constant for the sizes of a plane and a solid, so that its short loops unroll.
template <class Body>
auto with_size(Index size, const Body& body) {
  if (size == 2) return body(std::integral_constant<Index, 2>());
  if (size == 3) return body(std::integral_constant<Index, 3>());
  return body(size);
}

inline double square(double x) { return x * x; }

/// √(a² + b²) without overflow or underflow. std::hypot would make the wheels need glibc 2.35.
inline double hypotenuse(double a, double b) {
  const double sum = a * a + b * b;
  if (sum > 1e-290 && sum < kInfinity) return std::sqrt(sum);
  const double unit = sum < 1 ? 0x1p-600 : 0x1p600;
  return unit * std::sqrt(square(a / unit) + square(b / unit));
}

inline double dot(const double* a, const double* b, Index size) {
  double sum = 0;
  for (Index i = 0; i < size; ++i) sum += a[i] * b[i];
  return sum;
}
inline double dot(const Vector& a, const Vector& b) { return dot(a.data(), b.data(), length(a)); }
inline double norm(const Vector& a) { return std::sqrt(dot(a, a)); }

/// y += factor · x
inline void add_scaled(double* y, double factor, const double* x, Index size) {
  for (Index i = 0; i < size; ++i) y[i] += factor * x[i];
}

inline void multiply(Vector& a, double factor) {
  for (double& entry : a) entry *= factor;
}

inline double largest_magnitude(const double* a, Index size) {
  double largest = 0;
  for (Index i = 0; i < size; ++i) largest = std::max(largest, std::abs(a[i]));
  return largest;
}

inline bool all_finite(const Vector& a) {
  return std::all_of(a.begin(), a.end(), [](double entry) { return std::isfinite(entry); });
}

inline Index power(Index base, Index exponent) {
  Index result = 1;
  for (Index i = 0; i < exponent; ++i) result *= base;
  return result;
}

inline Index divide_up(Index count, Index size) { return (count + size - 1) / size; }
inline Index round_up(Index count, Index size) { return divide_up(count, size) * size; }

/// std::floor as an integer, without the library call that it costs on baseline x86-64.
inline Index floor_index(double x) {
  const auto truncated = static_cast<Index>(x);
  return truncated - static_cast<Index>(x < static_cast<double>(truncated));
}

/// A bijection of 64-bit words in which every input bit reaches every output bit.
inline std::uint64_t scramble(std::uint64_t word) {
  constexpr std::uint64_t kGolden = 0x9e3779b97f4a7c15;
  word = (word ^ (word >> 32U)) * kGolden;
  word = (word ^ (word >> 29U)) * kGolden;
  return word ^ (word >> 32U);
}

}  // namespace stableridge::core
