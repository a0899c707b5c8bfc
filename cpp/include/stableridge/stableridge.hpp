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

/// Set the members that you need by name; later releases may add others.
struct FilamentOptions {
  /// One weight for each sample, none negative. Empty counts each sample once.
  std::vector<double> weights;
  /// The lengths to search at. Empty takes a ladder that spans the widths which the data could show.
  std::vector<double> bandwidths;
  /// The number of filaments to be expected where there is none. Raising it adds fainter ones.
  double false_alarms = 0.05;
  /// Shorter curves are dropped.
  double min_length = 0;
  /// 0 takes OpenMP's current setting.
  int threads = 0;
  /// Whether an image is a segmentation, with 0 as its ground and each other value as an object. By default,
  /// it is one if it is flat in patches on one ground value.
  std::optional<bool> labels = std::nullopt;
};

/// Read the members by name; later releases may add others. They mean what they do in Python.
struct Filament : Curve {
  /// −log₁₀ of the number of filaments as strong to be expected where there is none.
  double significance = 0;
  /// The median of `widths`, and the weight of the samples above the local background.
  double width = 0;
  double mass = 0;
  /// For each point: the full width at half maximum, the error of its place, and its bandwidth.
  std::vector<double> widths, errors, bandwidths;
  /// Whether the point only joins two stretches. Every other is on the stable ridge at its bandwidth.
  std::vector<bool> bridged;
  /// In a segmentation, the value of its object's pixels.
  double label = 0;
};

struct Junction {
  std::vector<double> point;
  /// Indices into Filaments::curves.
  std::vector<std::size_t> curves;
};

struct Filaments {
  /// Longest first.
  std::vector<Filament> curves;
  std::vector<Junction> junctions;
  /// Those that were searched, ascending.
  std::vector<double> bandwidths;
};

/// The curves that are really there: those that Python's `find_filaments` gives. `samples` is as for
/// find_curves. Throws std::invalid_argument, naming the cause, on bad input.
Filaments find_filaments(const double* samples, std::size_t count, std::size_t ndim,
                         const FilamentOptions& options = {});

/// The same for an image or a volume. `pixels` is row-major, with NaN for a missing one, and `shape` has two
/// or three entries. A point is an index times `spacing`, which is 1 if empty. `dark` says that the lines are
/// darker than their background. `options.weights` must be empty.
Filaments find_filaments(const double* pixels, const std::vector<std::size_t>& shape,
                         const std::vector<double>& spacing = {}, bool dark = false,
                         const FilamentOptions& options = {});

}  // namespace stableridge
