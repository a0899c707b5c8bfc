// How much more a level varies than independent samples would make it. Samples that come in clumps count as
// fewer, and this measures how many fewer, whatever the clumps' sizes and shapes.
#pragma once

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// It depends on the height, since a few large clumps may stand on a ground of single samples.
class Dispersion {
 public:
  /// On a crest: the log of its height, and how much it ripples along itself, in squared deviations of
  /// independent samples. A line does not ripple, so that is all noise.
  struct Ripple {
    double log_height, size;
    /// 1 over the number of those that read the same noise.
    double weight = 1;
  };
  /// Ripples count from `usual` times their expected size, and from more by `doubt` over the root of their
  /// number.
  struct Leeway {
    double usual, doubt;
    /// On a level with under about so many ripples, they are mostly those of the ends of a line or two.
    double few;
  };

  /// That of independent samples.
  Dispersion() = default;
  Dispersion(const std::vector<Ripple>& ripples, Leeway leeway);

  /// By which the noise is greater at a height.
  double factor(double log_height) const;

 private:
  /// At each octave of height, from this log on. Empty if all are 1.
  Vector factors_;
  double lowest_ = 0;
};

}  // namespace stableridge::core
