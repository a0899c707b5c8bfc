#include "stableridge/sample_search/candidates.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/sample_search/scores.hpp"

namespace stableridge::core {
namespace {

/// A track starts at this score, before the lift. A significant line reaches it somewhere, and noise seldom
/// does.
constexpr double kSeed = 2.8;
/// A line whose spread is under this many bandwidths is narrower than the kernel.
constexpr double kUnresolved = 1.22;
/// A run this significant is worth finer levels. It does not follow the dial, so neither does the ladder.
constexpr double kWorthResolving = 3;
/// Among lumps some such run is always found, so they must make up this share of the tracks.
constexpr double kAmongLumps = 0.03;
/// A run with this sum could be chosen, so it is worth a look for artefacts.
constexpr double kReviewedSum = 6;
/// A run of so many steps is drawn well enough, whatever its width.
constexpr Index kSlenderSteps = 600;
/// In sums of scores. A tail costs nothing where it runs within another line, so this is several times the
/// price of a part's ends.
constexpr double kLongestTail = 60;
/// An evened ladder is taken if this share of its significance in all is still the greater. The share grows
/// by 1 for so many lumps, up to 2, since they gave the first ladder some that was false.
constexpr double kEvenedCredit = 0.6;
constexpr double kManyLumps = 1000;
/// A block of a level has at most so many starts, and its tracks go so many bandwidths beyond them.
constexpr Index kBlockStarts = 20000;
constexpr double kBlockMargin = 8;

/// Some starts of a level, whose lines are followed without regard to the others'.
struct Block {
  Block(Index on, Vector rows) : level(on), starts(std::move(rows)) {}

  Index level;
  Vector starts;
  /// Its box in the flat space, unless it has the whole level.
  Vector low, high;

  Strands tracks;
  /// Each one's best sum, over what it needs.
  Vector margins;
  RunTally tally;
  /// Each has a sum in place of its significance.
  Rejections rejections;
};

/// Halves a block until it is small enough, so that threads can share a level.
void divide(const SearchedLevel& level, Block block, std::vector<Block>& blocks) {
  const Index d = level.space().ndim();
  const Rows starts = rows_of(block.starts, d);
  if (starts.count <= kBlockStarts || !level.space().plain()) return blocks.push_back(std::move(block));
  block.low.resize(d, -kInfinity);
  block.high.resize(d, kInfinity);
  Index axis = 0;
  double widest = 0;
  double middle = 0;
  for (Index a = 0; a < d; ++a) {
    std::array ends{kInfinity, -kInfinity};
    for (Index i = 0; i < starts.count; ++i)
      ends = {std::min(ends[0], starts[i][a]), std::max(ends[1], starts[i][a])};
    if (const double span = (ends[1] - ends[0]) / level.bandwidth(); span > widest * (1 + 1e-9))
      std::tie(axis, widest, middle) = std::tuple(a, span, ends[0] / 2 + ends[1] / 2);
  }
  if (widest < 8 * kBlockMargin) return blocks.push_back(std::move(block));
  // A start on the border goes to both halves, so that a mirror image is divided alike.
  for (const double side : {-1, 1}) {
    Block half(block.level, {});
    half.low = block.low;
    half.high = block.high;
    (side < 0 ? half.high : half.low)[axis] = middle - side * kBlockMargin * level.bandwidth();
    for (Index i = 0; i < starts.count; ++i) {
      if (side * (starts[i][axis] - middle) > -1e-6 * level.bandwidth()) append(half.starts, starts[i], d);
    }
    divide(level, std::move(half), blocks);
  }
}

Run best_run(const Vector& scores) {
  Run best{};
  for (const Run& run : runs_of(scores)) best = run.sum > best.sum ? run : best;
  return best;
}

Ground ground_of(const SearchedLevel& level, const Domain& domain, const Block& block) {
  Ground ground{rows_of(block.starts, level.space().ndim()), kSeed, {}};
  if (domain.whole() && block.low.empty()) return ground;
  ground.holds = [&](const double* x) {
    for (Index a = 0; a < length(block.low); ++a) {
      if (x[a] < block.low[a] || x[a] > block.high[a]) return false;
    }
    return domain.contains(level.space(), x);
  };
  return ground;
}

/// Cuts each end where the way from the last run has cost more than any joint could be worth.
Strand without_tails(Strand track) {
  for (Index side = 0; side < 2; ++side, track.reverse()) {
    Index end = track.size();
    while (end > 1 && surplus(track[end - 1].score) <= 0) --end;
    for (double loss = 0; end < track.size() && loss < kLongestTail; ++end)
      loss -= kTrackStep * surplus(track[end].score);
    track.stations.resize(end);
  }
  track.stations.shrink_to_fit();
  return track;
}

void harvest(const SearchedLevel& level, const Domain& domain, Block& block) {
  Scorer scorer(level);
  follow_lines(level, ground_of(level, domain, block), [&](const Track& track) {
    if (!scorer.score(track)) return true;
    double most = 0;
    block.tally.add_lumps(scorer.lumps);
    for (const Run& run : runs_of(scorer.scores)) {
      block.tally.add(run);
      most = std::max(most, run.sum);
    }
    if (most > kLeastSum) {
      block.tracks.push_back(without_tails(scorer.strand(track, block.level)));
      block.margins.push_back(most / kLeastSum);
    } else if (const Run run = best_run(scorer.bent); run.sum > kNotableSum) {
      const Reason reason = best_run(scorer.concave).sum < run.sum / 2 ? Reason::kBlob : Reason::kEdge;
      block.rejections.emplace_back(level.space(), scorer.strand(track, block.level), run, run.sum, reason);
    }
    return true;
  });
  block.starts = Vector();
}

/// What the tracks of a level say of the finer ones.
Outlook outlook_of(const Calibration& calibration, std::span<const Strand> tracks) {
  double unresolved = 0;
  double all = 0;
  std::array<double, 2> lengths{};  // of the significant runs that are short, and long
  for (const Strand& track : tracks) {
    all += static_cast<double>(track.size());
    for (const Run& run : runs_of(track.values(&Station::score))) {
      if (calibration.significance(track[0].level, run.sum) < kWorthResolving) continue;
      const bool slender = run.end - run.begin > kSlenderSteps;
      lengths[slender ? 1 : 0] += static_cast<double>(run.end - run.begin);
      if (!slender &&
          median(track.part(run.begin, run.end).values(&Station::spread)) < kUnresolved * track[0].h)
        unresolved += static_cast<double>(run.end - run.begin);
    }
  }
  return {unresolved > (calibration.lumpy() ? kAmongLumps * all : 0.0), lengths[1] * kTrackStep};
}

/// Takes off what only the finer levels can show, and gives each station its run's worth.
Rejections reviewed(const SearchedLevels& levels, const Calibration& calibration, Strand& track) {
  const Index k = track[0].level;
  const SearchedLevel& level = *levels[k];
  Rejections rejections;
  for (const Run& run : runs_of(track.values(&Station::score))) {
    if (run.sum < kReviewedSum) continue;
    const std::vector<bool> artefacts = level.artefacts(levels, track.part(run.begin, run.end));
    for (Index i = 0; i < length(artefacts); ++i) track[run.begin + i].score *= artefacts[i] ? 0 : 1;
    if (2 * std::ranges::count(artefacts, true) > run.end - run.begin)
      rejections.emplace_back(level.space(), track, run, calibration.significance(k, run.sum), Reason::kEdge);
  }
  for (const Run& run : runs_of(track.values(&Station::score))) {
    const double significance = calibration.significance(k, run.sum);
    for (Index i = run.begin; i < run.end; ++i) {
      track[i].significance = significance;
      track[i].run_sum = run.sum;
      track[i].run = static_cast<double>(run.end - run.begin) * kTrackStep;
    }
  }
  return rejections;
}

/// The sum of the runs' significance.
double worth_of(const Candidates& candidates) {
  double worth = 0;
  for (const Strand& track : candidates.tracks) {
    for (const Run& run : runs_of(track.values(&Station::score)))
      worth += std::max(0.0, candidates.calibration.significance(track[0].level, run.sum));
  }
  return worth;
}

/// For some levels, the tracks that were no lines.
using Flawed = std::vector<std::pair<Index, Rejections>>;

Candidates descend(Ladder& ladder, const Domain& domain, const Calibration& before, Flawed& flawed) {
  Candidates found;
  found.calibration.inherit(before);
  Outlook outlook;
  for (SearchedLevels some = ladder.next(outlook); !some.empty(); some = ladder.next(outlook)) {
    const Index first = length(found.levels);
    found.levels.insert(found.levels.end(), some.begin(), some.end());
    std::vector<Block> blocks;
    for (Index k = first; k < length(found.levels); ++k) {
      const SearchedLevel& level = *found.levels[k];
      divide(level, {k, level.starts(kSeed)}, blocks);
    }
    // The finest have the most work, so they go first.
    parallel_for(length(blocks), 1, [&](Index b) {
      Block& block = blocks[length(blocks) - 1 - b];
      harvest(*found.levels[block.level], domain, block);
    });
    for (Index k = first; k < length(found.levels); ++k) {
      const Index earlier = length(found.tracks);
      const auto own = std::ranges::equal_range(blocks, k, {}, &Block::level);
      RunTally tally;
      for (const Block& block : own) tally.add(block.tally);
      found.calibration.add_level(found.levels[k]->law, tally);
      found.tallies.push_back(tally);
      for (Block& block : own) {
        for (Index t = 0; t < length(block.tracks); ++t) {
          if (block.margins[t] >= found.calibration.lengthening(k))
            found.tracks.push_back(std::move(block.tracks[t]));
        }
        flawed.emplace_back(k, std::move(block.rejections));
      }
      if (k + 1 == length(found.levels))
        outlook = outlook_of(found.calibration, std::span(found.tracks).subspan(earlier));
    }
  }
  return found;
}

void recalibrate(Ladder& finer, const Domain& domain, Candidates& found) {
  Flawed unused;
  found.calibration = {};
  found.calibration.heed(descend(finer, domain, {}, unused).calibration);
  for (Index k = 0; k < length(found.levels); ++k)
    found.calibration.add_level(found.levels[k]->law, found.tallies[k]);
}

void review(Candidates& candidates) {
  std::vector<Rejections> found(candidates.tracks.size());
  parallel_for(length(found), 16, [&](Index t) {
    found[t] = reviewed(candidates.given, candidates.calibration, candidates.tracks[t]);
  });
  for (Rejections& some : found) std::ranges::move(some, std::back_inserter(candidates.rejections));
}

}  // namespace

Candidates find_candidates(Ladder& ladder, const Domain& domain) {
  Flawed flawed;
  Candidates found = descend(ladder, domain, {}, flawed);
  if (const auto finer = found.tracks.empty() ? nullptr : ladder.finer()) recalibrate(*finer, domain, found);
  SearchedLevels given = found.levels;
  if (const auto evened =
          found.calibration.lumpy() ? ladder.evened(found.calibration.lumpy_levels()) : nullptr) {
    // Evening also flattens a line among clutter, which shows in what it loses. Beyond three dimensions there
    // is no clutter to speak of.
    const bool cluttered = given[0]->space().ndim() <= 3;
    const double credit = cluttered ? kEvenedCredit + found.calibration.lumps() / kManyLumps : 2.0;
    Flawed others;
    Candidates other = descend(*evened, domain, found.calibration, others);
    if (worth_of(other) * std::min(2.0, credit) > worth_of(found))
      std::tie(found, flawed) = std::pair(std::move(other), std::move(others));
  }
  found.given = std::move(given);
  review(found);
  for (auto& [k, rejections] : flawed) {
    for (Rejection& one : rejections) one.significance = found.calibration.significance(k, one.significance);
    std::ranges::move(rejections, std::back_inserter(found.rejections));
  }
  return found;
}

}  // namespace stableridge::core
