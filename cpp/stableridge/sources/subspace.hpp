// Samples that all have the same value in some coordinates lie in a space of fewer dimensions, and their
// filaments are those of that space.
#pragma once

#include "stableridge/filaments/pruning.hpp"
#include "stableridge/sources/sums.hpp"

namespace stableridge::core {

class Subspace {
 public:
  /// None if every coordinate varies, or under two do, or the space is curved.
  static std::optional<Subspace> of(const SampleStore& store);

  /// Gives the constant coordinates back.
  void lift(Traced& traced) const;

  /// Without them.
  SampleStore::Shared samples;

 private:
  Point lifted(const Point& x) const;

  Point corner_;
  std::vector<Index> axes_;
};

}  // namespace stableridge::core
