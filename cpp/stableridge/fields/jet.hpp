// A function's derivatives at one point, in units that neither overflow nor underflow.
#pragma once

#include <array>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

inline constexpr Index kMaxOrder = 4;

/// The true j-th derivative is exp(log_factor) · scale⁻ʲ · tensors[j], a full row-major tensor.
struct Jet {
  Index ndim = 0;
  Index order = 0;
  std::array<Vector, kMaxOrder + 1> tensors;
  /// −∞ where no sample is in reach: the derivatives are all zero, and there is no geometry.
  double log_factor = 0;
  /// Whether these are derivatives of log f.
  bool is_log = false;
  /// The classical mean-shift vector over the gradient, in units of the scale. 0 if there is none.
  double mean_shift = 0;
  /// The multiple of the gradient that moves straight to the samples' mean. In flat space, the same.
  double to_mean = 0;
  /// An approximate field's estimate of its error here, and the error that it promises to stay under.
  double error = 0;
  double accuracy = 0;
  /// The deviation that the data's noise gives the value, in the tensors' units. 0 if the field does not say.
  double noise = 0;

  /// Sizes the tensors for a new evaluation, leaving their entries for the field to fill.
  void prepare(Index dimensions, Index highest);

  double& value() { return tensors[0][0]; }
  double value() const { return tensors[0][0]; }
  const Vector& gradient() const { return tensors[1]; }
  const Vector& hessian() const { return tensors[2]; }
  double density() const { return is_log ? std::exp(value()) : value() * std::exp(log_factor); }
  double log_density() const { return is_log ? value() : std::log(value()) + log_factor; }

  /// From f to log f, which is also the way from moments to cumulants. False unless f > 0.
  bool take_log();
  /// From log f to f, with value 1 and the size in log_factor.
  void take_exp();
  /// Ends an evaluation of f itself. False if it, or its log if wanted, is not finite.
  bool finish(bool log);

  /// Reads symmetric tensors that are packed by ascending indices, one order after another.
  void unpack(const double* packed);
  /// Writes the true derivative of order j.
  void write(Index j, double scale, double* out) const;
};

/// How many numbers the packed tensors up to `order` take.
Index packed_size(Index ndim, Index order);

/// exp(log_factor) · scaleᵖ, where either factor alone may be out of range.
double unit_of(double log_factor, double scale, Index power);

/// exp(x), for a caller that mostly repeats its x.
class LastExp {
 public:
  double operator()(double x) {
    if (x != x_) value_ = std::exp(x_ = x);
    return value_;
  }

 private:
  double x_ = 0;
  double value_ = 1;
};

/// Calls `visit(indices)` for each tuple of `order` indices under `ndim`, in row-major order.
template <class Visit>
void for_tuples(Index ndim, Index order, const Visit& visit) {
  std::array<Index, kMaxOrder> indices{};
  for (Index position = 0; position >= 0;) {
    visit(indices);
    for (position = order - 1; position >= 0 && ++indices[position] == ndim; --position)
      indices[position] = 0;
  }
}

}  // namespace stableridge::core
