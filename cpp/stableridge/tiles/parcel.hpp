// Strands and tallies as plain numbers, which pass between processes of one version.
#pragma once

#include <span>

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

void pack(const Strand& strand, Vector& out);

class Unpacker {
 public:
  explicit Unpacker(std::span<const double> packed) : left_(packed) {}

  bool done() const { return left_.empty(); }
  /// These throw std::invalid_argument past the end.
  double number();
  Index count() { return floor_index(number()); }
  Point point(Index ndim);
  Strand strand(Index ndim);

 private:
  std::span<const double> left_;
};

}  // namespace stableridge::core
