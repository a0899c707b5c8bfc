// What tiles and their client send each other, as plain numbers, which pass between processes of one version.
#pragma once

#include <span>

#include "stableridge/filaments/strand.hpp"
#include "stableridge/images/sighting.hpp"

namespace stableridge::core {

/// How far a strand has come. A draft has only its places, levels, junctions and widths.
enum class Finish : std::uint8_t { kDraft, kMeasured };

void pack(const Strand& strand, Finish finish, Vector& out);
void pack(Voxel voxel, const Evidence& evidence, Vector& out);

/// Its functions throw std::invalid_argument past the end.
class Unpacker {
 public:
  explicit Unpacker(std::span<const double> packed) : left_(packed) {}

  bool done() const { return left_.empty(); }
  double number() { return numbers(1)[0]; }
  /// Its stations' bandwidths are not set.
  Strand strand(Index ndim, Finish finish);
  std::pair<Voxel, Evidence> sighting();

 private:
  std::span<const double> numbers(Index count);

  std::span<const double> left_;
};

}  // namespace stableridge::core
