// What a source offers the search for filaments: itself at a ladder of bandwidths, with its noise.
#pragma once

#include <optional>

#include "stableridge/fields/kernel.hpp"

namespace stableridge::core {

/// How the evidence of runs in pure noise is distributed. See significance.hpp.
struct NoiseLaw {
  /// A point adds to a run if its score is over the drift, and adds no more than at the cap.
  double drift, cap;
  /// The number of runs with more evidence than t falls as exp(−rate · t).
  double rate;
  /// Whether the noise may have a longer tail than that, which the weak runs must then show.
  bool may_differ = false;
  /// Each run counts as so many, where the rate is less sure.
  double doubt = 1;
};

/// The data at one bandwidth. Any number of threads may share it.
struct Level {
  double bandwidth() const { return heights->scale(); }
  /// The height that `heights` gives for a jet of its own. A place with no sample near has 0.
  double height_of(const Jet& jet) const {
    return counted ? std::exp(jet.log_density() - log_unit) : jet.density();
  }

  /// Whose ridge is traced. Its jets say how much of them is noise.
  SharedField field;
  /// Whose values are compared across the ridge.
  SharedField heights;
  /// Whether these are sums over samples. Then the ridge is that of log f, the heights are in units of
  /// exp(log_unit), and the noise grows as their root.
  bool counted = false;
  double log_unit = 0;
  /// The mass in a unit of length of an infinitely thin line of height 1.
  double line_mass = 0;
  NoiseLaw law{};
  /// At most about a bandwidth from each stretch of ridge that could count.
  Vector starts;
  /// Whether they are so few that even weak ones are worth following.
  bool thorough = false;
  /// False for a level that is only there to measure the others by.
  bool searched = true;

  /// Lends the field of which the result's points and densities are to be true. See Source::with_field.
  std::function<void(Index evaluations, const std::function<void(const Field&)>&)> with_true_field;
  /// Whether the ridge of that field is the one that was traced, but for the spline's error.
  bool polish = false;
};

class Ladder {
 public:
  virtual ~Ladder() = default;

  /// The levels from coarse to fine. `unresolved` says whether the last one had filaments that were
  /// narrower than its kernel.
  virtual std::optional<Level> next(bool unresolved) = 0;
  /// About how many there will be.
  virtual Index expected() const = 0;
};

/// The jet's noise at a place, or NaN to leave the field undefined there. Each thread makes its own.
using NoiseGauge = std::function<double(const double* x, const Jet& jet)>;
/// The field, with jets that know their noise.
SharedField with_noise(SharedField field, std::function<NoiseGauge()> make_gauge);

/// One thread's means of reading a level's heights.
class Heights {
 public:
  explicit Heights(const Level& level) : level_(level), probe_(level.heights->probe(level.counted)) {}

  double at(const double* x);
  /// At a distance from `x` along a unit vector.
  double beside(const double* x, const double* direction, double distance);

 private:
  const Level& level_;
  std::unique_ptr<Probe> probe_;
};

}  // namespace stableridge::core
