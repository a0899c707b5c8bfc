// From lines and their forks to curves that run through junctions. No step changes the parts or the loops.
#pragma once

#include <functional>

#include "stableridge/filaments/strand.hpp"
#include "stableridge/skeleton/lines.hpp"

namespace stableridge::core {

/// Whether a line may pass through a place.
using Room = std::function<bool(const Position&)>;
/// The same for the straight way between two.
bool clear_between(const Room& room, const Position& from, const Position& to);

/// Thinning splits a thick junction or a crossing into forks with short links. This makes one hub of them.
/// It also turns the tip of a sharp kink into a twig, and this folds that away.
void gather_forks(Drawing& drawing, const Room& room);

/// A line's stations, with its ends where its first and last beads are. A closed one repeats its first.
using Stations = std::function<std::vector<Station>(Line& line)>;

/// Moves each hub to where its lines point, runs them straight to it, and pairs those that continue each
/// other.
Strands curves_of(Drawing drawing, const Room& room, const Stations& stations);

/// In the user's coordinates.
Point point_of(const Ruler& ruler, const Position& x);

}  // namespace stableridge::core
