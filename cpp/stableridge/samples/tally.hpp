// All that the core needs of many samples is a tally: a small result that is taken of each chunk,
// wherever that lives, and then joined. None depends on the order of the rows, rounding aside.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

using Packed = std::span<const double>;

/// What another process needs to start the same tally.
struct Recipe {
  std::string kind;
  Vector numbers;
};

class Tally {
 public:
  virtual ~Tally() = default;

  virtual Recipe recipe() const = 0;
  virtual void add(const Samples& samples) = 0;
  /// The result so far, as plain numbers.
  virtual Vector pack() const = 0;
  /// Joins what a tally of the same recipe packed.
  virtual void absorb(Packed packed) = 0;
};

std::unique_ptr<Tally> make_tally(const Recipe& recipe, Index ndim);

}  // namespace stableridge::core
