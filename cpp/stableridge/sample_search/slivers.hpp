// Loops that go round nothing. Two tracks along one wide line can both be laid for a little way.
#pragma once

#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

/// Drops each short branch that runs all along another way between its two junctions, the weakest first.
Strands without_slivers(const Space& space, Strands branches);

}  // namespace stableridge::core
