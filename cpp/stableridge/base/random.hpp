// Chance that is the same on every machine: hashes of points, and a generator that counts.
#pragma once

#include <bit>
#include <numbers>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// Depends on a point's value alone, so all its copies share it, wherever they stand.
inline std::uint64_t hash_of(const double* point, Index ndim) {
  std::uint64_t hash = 1;
  // Adding zero turns −0 into 0.
  for (Index a = 0; a < ndim; ++a) hash = scramble(hash + std::bit_cast<std::uint64_t>(point[a] + 0.0));
  return hash;
}

/// From 0 to under 1.
inline double share_of(std::uint64_t word) { return static_cast<double>(word >> 11U) * 0x1p-53; }

class Random {
 public:
  explicit Random(std::uint64_t seed = 0) : state_(scramble(seed + 1)) {}

  std::uint64_t word() { return scramble(state_ += 0x9e3779b97f4a7c15); }
  double uniform() { return share_of(word()); }
  Index below(Index count) { return static_cast<Index>(word() % static_cast<std::uint64_t>(count)); }

  double normal() {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }

  /// The successes in so many trials, by skipping from one to the next.
  Index binomial(double trials, double chance) {
    if (chance >= 1) return floor_index(trials);
    Index count = -1;
    for (; trials >= 0; ++count) trials -= 1 + std::floor(std::log(1 - uniform()) / std::log1p(-chance));
    return count;
  }

  /// A Poisson count of mean 1.
  double poisson() {
    Index count = 0;
    double product = uniform();
    for (; product > 1 / std::numbers::e; ++count) product *= uniform();
    return static_cast<double>(count);
  }

 private:
  std::uint64_t state_;
};

}  // namespace stableridge::core
