#include "stableridge/sample_search/candidates.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/sample_search/fingers.hpp"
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
/// A run with this sum could be chosen, so it is worth a look for artefacts.
constexpr double kReviewedSum = 6;
/// A run of so many steps is drawn well enough, whatever its width.
constexpr Index kSlenderSteps = 600;
/// In sums of scores. A tail costs nothing where it runs within another line, so this is several times the
/// price of a part's ends.
constexpr double kLongestTail = 60;
/// Clumped samples are taken as they are only if they show this much more than when they are merged.
constexpr double kMergedCredit = 0.25;
/// Finer levels add little to that, so a search that is this far behind after so many is given up.
constexpr double kClearLead = 1.5;
constexpr Index kWeightyLevels = 12;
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
  /// Those with a sum over kTallied.
  double runs = 0;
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
    for (const Run& run : runs_of(scorer.scores)) {
      block.runs += run.sum > kTallied ? 1 : 0;
      most = std::max(most, run.sum);
    }
    if (most > kLeastSum) {
      block.tracks.push_back(without_tails(scorer.strand(track, block.level)));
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
  std::array<double, 2> lengths{};  // of the significant runs that are short, and long
  for (const Strand& track : tracks) {
    for (const Run& run : runs_of(track.values(&Station::score))) {
      if (calibration.significance(track[0].level, run.sum) < kWorthResolving) continue;
      const bool slender = run.end - run.begin > kSlenderSteps;
      lengths[slender ? 1 : 0] += static_cast<double>(run.end - run.begin);
      if (!slender &&
          median(track.part(run.begin, run.end).values(&Station::spread)) < kUnresolved * track[0].h)
        unresolved += static_cast<double>(run.end - run.begin);
    }
  }
  return {unresolved > 0, lengths[1] * kTrackStep};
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

/// The search of one ladder, from coarse to fine.
class Descent {
 public:
  Descent(Ladder& ladder, const Domain& domain, bool observed)
      : ladder_(ladder), domain_(domain), observed_(observed) {}

  /// Goes on until it has so many levels. False if the ladder ends first.
  bool descend(Index levels = std::numeric_limits<Index>::max()) {
    while (!ended_ && length(found_.levels) < levels) {
      const SearchedLevels some = ladder_.next(outlook_);
      ended_ = some.empty();
      add(some);
    }
    return !ended_;
  }

  /// The sum of the runs' significance beyond the first unit, each by its bandwidth over the coarsest.
  double worth() const {
    double worth = 0;
    for (const Strand& track : found_.tracks) {
      for (const Run& run : runs_of(track.values(&Station::score)))
        worth += std::max(0.0, found_.calibration.significance(track[0].level, run.sum) - 1) * track[0].h;
    }
    return worth / found_.levels[0]->bandwidth();
  }

  Candidates candidates() && {
    for (auto& [k, rejections] : flawed_) {
      for (Rejection& one : rejections)
        one.significance = found_.calibration.significance(k, one.significance);
      std::ranges::move(rejections, std::back_inserter(found_.rejections));
    }
    return std::move(found_);
  }

 private:
  void add(const SearchedLevels& some) {
    const Index first = length(found_.levels);
    report_share(0.04 * static_cast<double>(some.size()));
    found_.levels.insert(found_.levels.end(), some.begin(), some.end());
    std::vector<Block> blocks;
    for (Index k = first; k < length(found_.levels); ++k) {
      const SearchedLevel& level = *found_.levels[k];
      divide(level, {k, level.starts(kSeed)}, blocks);
    }
    // The finest have the most work, so they go first.
    parallel_for(length(blocks), 1, [&](Index b) {
      Block& block = blocks[length(blocks) - 1 - b];
      harvest(*found_.levels[block.level], domain_, block);
    });
    for (Index k = first; k < length(found_.levels); ++k) {
      const Index earlier = length(found_.tracks);
      const auto own = std::ranges::equal_range(blocks, k, {}, &Block::level);
      double runs = 0;
      for (const Block& block : own) runs += block.runs;
      found_.calibration.add_level(found_.levels[k]->law, runs);
      for (Block& block : own) {
        std::ranges::move(block.tracks, std::back_inserter(found_.tracks));
        flawed_.emplace_back(k, std::move(block.rejections));
      }
      if (observed_) discount_fingers(std::span(found_.tracks).subspan(earlier));
      if (k + 1 == length(found_.levels))
        outlook_ = outlook_of(found_.calibration, std::span(found_.tracks).subspan(earlier));
    }
  }

  Ladder& ladder_;
  const Domain& domain_;
  bool observed_;
  bool ended_ = false;
  Outlook outlook_;
  Candidates found_;
  /// For some levels, the tracks that were no lines.
  std::vector<std::pair<Index, Rejections>> flawed_;
};

/// Those of the samples as they are, or as they are merged.
Candidates better_candidates(Ladder& ladder, const Domain& domain, bool observed) {
  Descent own(ladder, domain, observed);
  std::unique_ptr<Ladder> merged;
  std::unique_ptr<Descent> other;
  const auto merged_wins = [&](double credit) {
    if (!ladder.lumpy()) return false;
    if (!other) {
      merged = ladder.merged();
      if (!merged) return false;
      other = std::make_unique<Descent>(*merged, domain, observed);
      other->descend();
    }
    return !ladder.comparable() || other->worth() + credit >= own.worth();
  };
  if (own.descend(kWeightyLevels) && merged_wins(-kClearLead)) return std::move(*other).candidates();
  own.descend();
  return std::move(merged_wins(kMergedCredit) ? *other : own).candidates();
}

void review(Candidates& candidates) {
  std::vector<Rejections> found(candidates.tracks.size());
  parallel_for(length(found), 16, [&](Index t) {
    found[t] = reviewed(candidates.given, candidates.calibration, candidates.tracks[t]);
  });
  for (Rejections& some : found) std::ranges::move(some, std::back_inserter(candidates.rejections));
}

}  // namespace

Candidates find_candidates(Ladder& ladder, const Domain& domain, bool observed) {
  Candidates found = better_candidates(ladder, domain, observed);
  found.given = ladder.first(length(found.levels));
  review(found);
  return found;
}

}  // namespace stableridge::core
