// The data at a ladder of bandwidths, on which curves are settled and measured. No stage asks what kind of
// data lie behind a level.
#pragma once

#include <span>

#include "stableridge/fields/kernel.hpp"
#include "stableridge/spatial/points.hpp"

namespace stableridge::core {

class Level;
/// From coarse to fine.
using Levels = std::vector<std::shared_ptr<const Level>>;

/// If smoothed white noise has deviation 1, each entry on the diagonal of its Hessian has √¾.
inline constexpr double kBendNoise = 0.8660254037844386;

/// One thread's means of reading a level.
class Gauge {
 public:
  explicit Gauge(Index ndim) : gradient(ndim), hessian(ndim * ndim) {}
  virtual ~Gauge() = default;

  /// Fills in the members below, or returns false where the level is undefined.
  virtual bool read(const double* x) = 0;
  /// The heights at multiples of a vector from `x`. Beyond the data they are the best guess.
  virtual void read_heights(const double* x, const double* way, std::span<const double> factors,
                            double* out) = 0;
  /// The same to a few parts in a hundred of a line's height, if that is quicker.
  virtual void estimate_heights(const double* x, const double* way, std::span<const double> factors,
                                double* out) {
    read_heights(x, way, factors, out);
  }
  double height_at(const Point& x, double factor, const Point& way) {
    double found = 0;
    read_heights(x.data(), way.data(), {&factor, 1}, &found);
    return found;
  }
  double height_at(const Point& x) { return height_at(x, 0, Point(x.size())); }

  double height = 0;
  /// The deviation of the height in white noise that bends as much as this noise does, and the least that a
  /// line here may have to stand out of.
  double noise = 0;
  double least_noise = 0;
  /// Of the field whose ridge is sought, in heights and in the kernel's deviations.
  Vector gradient, hessian;
};

/// The data at one bandwidth. Any number of threads may share it.
class Level {
 public:
  using Work = std::function<void(const Field&)>;

  Level(std::shared_ptr<const Space> space, double bandwidth)
      : deviations(Vector(space->ndim(), bandwidth).data(), space->ndim()),
        space_(std::move(space)),
        bandwidth_(bandwidth) {}
  virtual ~Level() = default;

  const Space& space() const { return *space_; }
  double bandwidth() const { return bandwidth_; }
  double widest() const { return largest_magnitude(deviations.data(), deviations.size()); }

  virtual std::unique_ptr<Gauge> gauge() const = 0;

  /// Lend the field on whose stable ridge the result's points lie, and the one that gives their densities,
  /// for about so many evaluations. See Source::with_field.
  virtual void with_ridge_field(Index evaluations, const Work& work) const = 0;
  virtual void with_density_field(Index evaluations, const Work& work) const = 0;

  /// The kernel's deviation along each axis: the bandwidth, or more where the data are too coarse for that.
  Point deviations;
  /// Whether the ridge is that of the field's log, and how near to it a point can be brought, in bandwidths.
  bool log = false;
  double tolerance = 1e-7;
  /// The mass in a unit of length of an infinitely thin line of height 1.
  double line_mass = 0;

 private:
  std::shared_ptr<const Space> space_;
  double bandwidth_;
};

}  // namespace stableridge::core
