#include "stableridge/sample_search/revision.hpp"

namespace stableridge::core {
namespace {

/// A stretch is lost if it has this sum, as the few steps have that noise in a pile of samples displaces. Its
/// run has this much more significance than is asked, and no other line was chosen within so many spreads
/// that has even this share of its significance.
constexpr double kLostSum = 5;
constexpr double kSurelyLost = 0.5;
constexpr double kLostReach = 1.3;
constexpr double kLostShare = 0.3;
/// A speck has a kernel this many times finer than a line's, and is no longer than so many of the line's.
constexpr double kSpeckFiner = 10;
constexpr double kSpeckLength = 2;
/// Nor is it this significant.
constexpr double kSpeckSure = 4;

/// Noise has most contrast on the finest levels, so it can cut a very wide line and be chosen in its place.
bool is_speck(const Station& one, const Station& line) {
  return line.h > kSpeckFiner * one.h && one.run * one.h < kSpeckLength * line.h &&
         one.significance < std::min(kSpeckSure, line.significance);
}

}  // namespace

bool restore_lost(Spots& spots, const Selection& first, double least) {
  const Graph& graph = first.graph;
  const Incidence at(length(graph.nodes), graph.edges, first.kept);
  const auto chosen = [&](Index s) { return graph.laid[s] >= 0 && !at[graph.laid[s]].empty(); };
  Spots::Set kept = spots.none();
  const Spots::Set all = spots.all();
  for (Index s = 0; s < spots.size(); ++s) spots.put(kept, s, chosen(s));
  std::vector<std::uint8_t> lost(spots.size());
  parallel_for(spots.size(), 4096, [&](Index s) {
    if (chosen(s) || spots[s].significance < least + kSurelyLost) return;
    lost[s] = 1;
    spots.around(s, kept, [&](Index other, double distance) {
      if (distance < kLostReach && !spots.on_one_track(s, other) && !is_speck(spots[other], spots[s]) &&
          first.significance[graph.laid[other]] > kLostShare * spots[s].significance)
        lost[s] = 0;
    });
  });
  bool found = false;
  for (Index begin = 0, end = 1; begin < spots.size(); begin = end++) {
    if (lost[begin] == 0) continue;
    double sum = surplus(spots[begin].score);
    for (; spots.on_one_track(begin, end) && lost[end] != 0; ++end) sum += surplus(spots[end].score);
    if (kTrackStep * sum < kLostSum) continue;
    for (Index s = begin; s < end; ++s) {
      spots.around(s, all, [&](Index other, double /*distance*/) {
        if (spots.merits[other] < spots.merits[s] - kOutshone ||
            ((chosen(other) || lost[other] != 0) && !is_speck(spots[other], spots[s])))
          return;
        spots.merits[other] = spots.merits[s] - kOutshone;
        found = true;
      });
    }
  }
  return found;
}

}  // namespace stableridge::core
