#include "stableridge/filaments/candidates.hpp"

#include <utility>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/crests.hpp"
#include "stableridge/filaments/runs.hpp"
#include "stableridge/filaments/shapes.hpp"
#include "stableridge/filaments/significance.hpp"

namespace stableridge::core {
namespace {

/// A filament is unresolved while its spread is under this many bandwidths: its own deviation is under 0.7.
constexpr double kUnresolved = 1.22;
/// A run this significant is worth finer levels. It does not follow the dial, so neither does the ladder.
constexpr double kWorthResolving = 3;
/// In spreads. A shorter run is a blob with a long axis.
constexpr double kLeastRun = 2.5;
/// The level that lumps are judged by has between these shares of the bandwidth.
constexpr double kFinerLeast = 0.3;
constexpr double kFinerMost = 0.62;
/// Besides those that may be significant, a level keeps so many runs, to name the strongest candidate by.
constexpr Index kRunnersUp = 256;

Strands all_runs(const Level& level, Strands strands) {
  std::vector<Strands> each(strands.size());
  parallel_for(length(strands), 16,
               [&](Index s) { each[s] = runs_of(level, std::exchange(strands[s], {})); });
  Strands runs;
  for (Strands& some : each) std::move(some.begin(), some.end(), std::back_inserter(runs));
  return runs;
}

/// Later levels can only lower a run's significance.
void drop_hopeless(const Calibration& calibration, Index k, double least, Strands& runs) {
  if (length(runs) <= kRunnersUp) return;
  Vector evidence;
  for (const Strand& run : runs) evidence.push_back(run.evidence);
  std::nth_element(evidence.begin(), evidence.begin() + kRunnersUp, evidence.end(), std::greater());
  std::erase_if(runs, [&](const Strand& run) {
    return run.evidence < evidence[kRunnersUp] && calibration.significance(k, run.evidence) < least;
  });
}

const Level* finer_than(const std::vector<Level>& levels, Index k) {
  for (const Level& other : levels) {
    const double ratio = other.bandwidth() / levels[k].bandwidth();
    if (ratio < kFinerMost && ratio > kFinerLeast) return &other;
  }
  return nullptr;
}

}  // namespace

Candidates climb_down(Ladder& ladder, const Domain& domain, double false_alarms, Stages& stages) {
  const double least = -std::log10(false_alarms);
  Candidates found;
  Calibration calibration;
  std::vector<Strands> runs;
  bool unresolved = false;
  for (auto level = ladder.next(false); level; level = ladder.next(unresolved), stages.advance()) {
    const Index k = length(found.levels);
    runs.push_back(level->searched ? all_runs(*level, scored_ridge(*level, k, domain)) : Strands());
    calibration.add_level(level->law, runs[k]);
    unresolved = std::any_of(runs[k].begin(), runs[k].end(), [&](const Strand& run) {
      return calibration.significance(k, run.evidence) > kWorthResolving &&
             median(run.values(&Station::spread)) < kUnresolved * level->bandwidth();
    });
    drop_hopeless(calibration, k, least, runs[k]);
    if (level->searched) found.searched.push_back(level->bandwidth());
    level->starts = Vector();
    found.levels.push_back(std::move(*level));
  }

  for (Index k = 0; k < length(found.levels); ++k) {
    const Level& level = found.levels[k];
    const Space& space = level.heights->space();
    if (const Level* finer = finer_than(found.levels, k)) {
      parallel_for(length(runs[k]), 16, [&](Index r) {
        if (calibration.significance(k, runs[k][r].evidence) >= least)
          discount_lumps(level, *finer, runs[k][r]);
      });
      runs[k] = all_runs(level, std::move(runs[k]));
    }
    Strands& kept = found.significant.emplace_back();
    for (const Strand& run : runs[k]) {
      const double significance = calibration.significance(k, run.evidence);
      if (significance < least && significance < found.strongest.value_or(-kInfinity)) continue;
      Strand cut = trimmed(level, run);
      if (Arc(space, cut).total() < kLeastRun * median(cut.values(&Station::spread))) continue;
      if (is_footprint(found.levels, cut)) continue;
      found.strongest = std::max(significance, found.strongest.value_or(-kInfinity));
      for (Station& station : cut.stations) station.significance = significance;
      if (significance >= least) kept.push_back(std::move(cut));
    }
  }
  return found;
}

}  // namespace stableridge::core
