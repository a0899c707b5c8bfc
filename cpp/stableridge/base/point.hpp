// A point or a vector of any space, which needs no allocation in a plane or a solid.
#pragma once

#include <array>
#include <functional>
#include <memory>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

class Point {
 public:
  Point() = default;
  /// Of zeros.
  explicit Point(Index ndim) : ndim_(ndim), many_(ndim > kFew ? std::make_unique<Vector>(ndim) : nullptr) {}
  Point(const double* x, Index ndim) : Point(ndim) {
    with_size(ndim, [&](auto d) { std::copy_n(x, +d, data()); });
  }
  Point(const Point& other)
      : ndim_(other.ndim_),
        few_(other.few_),
        many_(other.many_ ? std::make_unique<Vector>(*other.many_) : nullptr) {}
  Point(Point&&) noexcept = default;
  Point& operator=(const Point& other) { return *this = Point(other); }
  Point& operator=(Point&&) noexcept = default;
  ~Point() = default;

  Index size() const { return ndim_; }
  double* data() { return many_ ? many_->data() : few_.data(); }
  const double* data() const { return many_ ? many_->data() : few_.data(); }
  double& operator[](Index axis) { return data()[axis]; }
  double operator[](Index axis) const { return data()[axis]; }

  /// += factor · other
  Point& add(double factor, const Point& other) {
    // The unused entries of a short one are zero.
    many_ ? add_scaled(data(), factor, other.data(), ndim_)
          : add_scaled(few_.data(), factor, other.few_.data(), kFew);
    return *this;
  }
  Point minus(const Point& other) const {
    if (!many_) return {ndim_, {few_[0] - other.few_[0], few_[1] - other.few_[1], few_[2] - other.few_[2]}};
    return each(other, std::minus());
  }
  Point times(double factor) const {
    if (!many_) return {ndim_, {factor * few_[0], factor * few_[1], factor * few_[2]}};
    Point scaled(ndim_);
    scaled.add(factor, *this);
    return scaled;
  }
  /// Entry by entry.
  Point times(const Point& other) const { return each(other, std::multiplies()); }
  Point over(const Point& other) const { return each(other, std::divides()); }
  /// Zero stays zero.
  Point unit() const {
    const double size = std::sqrt(dot(*this, *this));
    return times(size > 0 ? 1 / size : 0.0);
  }

  friend double dot(const Point& a, const Point& b) {
    return a.many_ ? dot(a.data(), b.data(), a.ndim_) : dot(a.few_.data(), b.few_.data(), kFew);
  }
  friend double squared_gap(const Point& a, const Point& b) {
    if (a.many_) return square(norm(a.minus(b)));
    return square(a.few_[0] - b.few_[0]) + square(a.few_[1] - b.few_[1]) + square(a.few_[2] - b.few_[2]);
  }
  friend double norm(const Point& a) { return std::sqrt(dot(a, a)); }

 private:
  static constexpr Index kFew = 3;

  Point(Index ndim, const std::array<double, kFew>& few) : ndim_(ndim), few_(few) {}

  template <class Operation>
  Point each(const Point& other, const Operation& operation) const {
    Point out(ndim_);
    with_size(ndim_, [&](auto d) {
      for (Index a = 0; a < d; ++a) out[a] = operation((*this)[a], other[a]);
    });
    return out;
  }

  Index ndim_ = 0;
  std::array<double, kFew> few_{};
  std::unique_ptr<Vector> many_;
};

}  // namespace stableridge::core
