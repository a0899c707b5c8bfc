// The public C++ interface of stableridge. Link with the CMake target stableridge::core.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace stableridge {

/// Set the members that you need by name; later releases may add others.
struct Options {
  /// One weight for each sample, none negative. Empty counts each sample once.
  std::vector<double> weights;
  /// The least density on the ridge. By default it drops stray samples without cutting a clean curve.
  std::optional<double> min_density;
  /// Shorter curves are dropped. By default, two bandwidths.
  std::optional<double> min_length;
  /// 0 takes OpenMP's current setting.
  int threads = 0;
};

struct Curve {
  /// Row-major, in order along the curve. A closed curve does not repeat its first point.
  std::vector<double> points;
  /// The density at each point.
  std::vector<double> density;
  double length = 0;
  bool closed = false;
};

/// The stable ridge curves of the log of the samples' Gaussian KDE, longest first: those that
/// Python's `find_ridge` gives.
///
/// `samples` holds `count` rows of `ndim` coordinates, with `ndim` from 2 to 100. `bandwidth` is the
/// kernel's standard deviation. Throws std::invalid_argument, naming the cause, on bad input.
std::vector<Curve> find_curves(const double* samples, std::size_t count, std::size_t ndim, double bandwidth,
                               const Options& options = {});

/// The same at the automatic bandwidth.
std::vector<Curve> find_curves(const double* samples, std::size_t count, std::size_t ndim,
                               const Options& options = {});

}  // namespace stableridge
