// Each stretch gains its share on the map, less a drift. A free end has a price, so a twig must gain that
// much, and a faint stretch between two clear ones stays unless it loses twice as much. A part then stays if
// empty scenes seldom give one with as much evidence.
#include "stableridge/skeleton/prices.hpp"

#include <map>
#include <utility>

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/parallel.hpp"
#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// The map's value at which a pixel is looked at. Its log-odds, and those of the drift, fall by the second
/// for each factor of ten by which `false_alarms` is over its default.
constexpr double kLow = 0.17;
constexpr double kLeniency = 0.25;
constexpr double kDefaultLeast = 1.301;
/// A faint stretch has a drift that is higher by this for each factor of e, up to the second. The network's
/// contrast is this quantile of its nodes'.
constexpr double kFaintDrift = 0.45;
constexpr double kMostDrift = 0.82;
constexpr double kNetworkQuantile = 0.8;
/// A star or a cell's body of so many times that contrast hides a line, so a stretch there loses nothing.
constexpr double kGlare = 3;
/// A thinner line holds less, so it may be fainter by this power of its width.
constexpr double kThinner = 0.35;
/// The map forgets over so many pixels, and this share of a line's radius. Lengths are in that unit.
constexpr double kMemory = 2.5;
constexpr double kMemoryShare = 0.5;
/// A twig gains nothing within so many of its host's radii.
constexpr double kHostRadii = 1.4;
/// The prices of a free end, of an end at the image's border, and of a break in a line.
constexpr double kEndPrice = 0.6;
constexpr double kBorderPrice = 0.1;
constexpr double kBreakPrice = 0.3;
/// Twigs that gain under this share of their price go first. A hair would hide a worse twig from a better.
constexpr double kHair = 0.15;
/// In radii. A tube cannot close on itself in a shorter way and leave a hole.
constexpr double kTightLoop = 9;
/// A stretch's evidence is its log-odds over the first, up to the second.
constexpr double kLeastOdds = 0.3;
constexpr double kMostOdds = 3;
/// A smaller image has more border, where noise is harder to tell.
constexpr double kLeastRoom = 2e4;

/// What differs between the two networks.
struct Tariff {
  /// The map's value at which a stretch breaks even. A solid's voxels lie further from their centre lines.
  double drift;
  /// A stretch with under this share of the network's contrast is faint.
  double faint;
  /// In a million empty pixels, the number of parts with evidence over t is at most (rare / t)^kTail. That is
  /// fitted to the worst of the scenes in benchmarks/false_alarms.py.
  double rare;
};
constexpr double kTail = 3;
constexpr Tariff kPictures{0.39, 0.8, 4};
constexpr Tariff kStacks{0.34, 0.4, 1.5};

double logit(double share) { return std::log(share / (1 - share)); }
double share_of(double odds) { return 1 / (1 + std::exp(-odds)); }
double shift_for(double least) { return kLeniency * std::clamp(least - kDefaultLeast, -4.0, 0.0); }

class Pricer {
 public:
  Pricer(Skeleton& skeleton, const std::vector<Evidence>& evidence, const Terms& terms)
      : skeleton_(skeleton), evidence_(evidence), terms_(terms), gains_(skeleton.size()) {
    const double faint = tariff_.faint * terms.contrast;
    const double drift = share_of(logit(tariff_.drift) + shift_for(terms.least));
    // Between far planes the map forgets in fewer steps, but not as few as their spacing says.
    const Ruler& ruler = skeleton.box.ruler;
    for (Index a = 0; a < 3 && ruler.ndim == 3; ++a) steps_[a] = std::sqrt(ruler.spacing[a]);
    const auto price = [&](const Trail& trail, Index i) {
      // A contrast is noisy, so it is the mean of those nearby.
      const Index first = std::max<Index>(0, i - 6);
      const Index end = std::min(length(trail), i + 7);
      double contrast = 0;
      for (Index k = first; k < end; ++k)
        contrast += evidence[trail[k]].contrast / static_cast<double>(end - first);
      contrast *= std::pow(std::max(1.0, terms.radius / evidence[trail[i]].radius), kThinner);
      const double lack = contrast < faint ? std::log(faint / std::max(contrast, 1e-3 * faint)) : 0.0;
      gains_[trail[i]] = static_cast<float>(share_of(evidence[trail[i]].odds) -
                                            std::min(drift + kFaintDrift * lack, kMostDrift));
      if (contrast > kGlare * terms.contrast) gains_[trail[i]] = std::max(gains_[trail[i]], 0.0F);
    };
    const std::vector<Trail> trails = skeleton.trails();
    parallel_for(length(trails), 64, [&](Index t) {
      for (Index i = 1; i + 1 < length(trails[t]); ++i) price(trails[t], i);
    });
    // Trails share their ends.
    for (const Trail& trail : trails) {
      for (const Index i : {Index{0}, length(trail) - 1}) price(trail, i);
    }
  }

  Judgement choose() {
    if (skeleton_.box.ruler.ndim == 3) open_tight_loops();
    for (const Trail& trail : skeleton_.trails()) break_at_faintest(trail);
    for (const double share : {kHair, 1.0}) {
      while (trim_twigs(share)) checkpoint();
    }
    judge_parts();
    return std::move(judgement_);
  }

 private:
  /// In pixels.
  double apart(Node from, Node to) const {
    const Cell a = skeleton_.box.cell(skeleton_.voxels[from]);
    const Cell b = skeleton_.box.cell(skeleton_.voxels[to]);
    Position apart{};
    for (Index k = 0; k < 3; ++k) apart[k] = steps_[k] * static_cast<double>(a[k] - b[k]);
    return norm(apart);
  }
  /// From one node of a trail to the next, in the map's memory.
  double step(Node from, Node to) const {
    return apart(from, to) /
           (kMemory + kMemoryShare * std::min(evidence_[from].radius, evidence_[to].radius));
  }
  double gain(Node from, Node to) const { return step(from, to) * (gains_[from] + gains_[to]) / 2; }

  double evidence_of(std::span<const Node> trail) const {
    double sum = 0;
    for (Index i = 1; i < length(trail); ++i) {
      const double odds = (evidence_[trail[i - 1]].odds + evidence_[trail[i]].odds) / 2;
      sum += step(trail[i - 1], trail[i]) * (std::clamp(odds, kLeastOdds, kMostOdds) - kLeastOdds);
    }
    return sum;
  }
  double significance_of(double evidence) const {
    return kTail * std::log10(std::max(evidence, 0.1) / tariff_.rare) -
           std::log10((terms_.room + kLeastRoom) / 1e6) - terms_.caution;
  }

  /// A tunnel in the map of a thick tube is no loop of the tube. Each such loop is cut at its faintest.
  void open_tight_loops() {
    struct Side {
      Node to;
      double length;  // in tight loops
    };
    std::vector<std::tuple<float, std::span<const Node>, std::array<Node, 2>, double>> sides;
    const std::vector<Trail> trails = skeleton_.trails();
    for (const Trail& trail : trails) {
      double around = 0;
      Index faintest = 1;
      const auto odds = [&](Index i) { return evidence_[trail[i - 1]].odds + evidence_[trail[i]].odds; };
      for (Index i = 1; i < length(trail); ++i) {
        around += apart(trail[i - 1], trail[i]) / (kTightLoop * evidence_[trail[i]].radius);
        if (odds(i) < odds(faintest)) faintest = i;
      }
      if (around < 1)
        sides.push_back(
            {odds(faintest), std::span(trail).subspan(faintest - 1, 2), {trail[0], trail.back()}, around});
    }
    std::ranges::stable_sort(sides, std::greater(), [](const auto& side) { return std::get<0>(side); });
    std::multimap<Node, Side> laid;
    const auto reaches = [&](const auto& self, Node from, Node before, Node goal, double left) -> bool {
      const auto [first, last] = laid.equal_range(from);
      return from == goal || std::any_of(first, last, [&](const auto& entry) {
               const Side& side = entry.second;
               return side.to != before && side.length < left &&
                      self(self, side.to, from, goal, left - side.length);
             });
    };
    for (const auto& [odds, faintest, ends, around] : sides) {
      if (reaches(reaches, ends[0], -1, ends[1], 1 - around)) {
        skeleton_.cut(faintest);
        continue;
      }
      for (const Index side : {0, 1}) laid.emplace(ends[side], Side{ends[1 - side], around});
    }
  }

  /// Cuts out each stretch that loses more than its two new ends cost.
  void break_at_faintest(std::span<const Node> trail) {
    double loss = 0;
    double worst = 0;
    for (Index i = 1, begin = 0, end = 0; i <= length(trail); ++i) {
      if (i < length(trail)) loss -= gain(trail[i - 1], trail[i]);
      if (loss > worst) end = i;
      worst = std::max(worst, loss);
      if (i < length(trail) && loss > 0 && loss > worst - kBreakPrice) continue;
      if (worst > kBreakPrice) skeleton_.cut(trail.subspan(begin, end - begin + 1));
      begin = i;
      loss = worst = 0;
    }
  }

  /// Whether a line that ends here may run on beyond the image. In a stack of a few planes that says nothing.
  bool leaves(Node node) const {
    const Ruler& ruler = skeleton_.box.ruler;
    const Cell cell = skeleton_.box.cell(skeleton_.voxels[node]);
    for (Index a = ruler.first_axis(); a < 3; ++a) {
      const double reach = (evidence_[node].radius + 1) / square(steps_[a]);
      if (static_cast<double>(std::min(cell[a], ruler.shape[a] - 1 - cell[a])) < reach &&
          static_cast<double>(ruler.shape[a]) > 4 * (reach + 1))
        return true;
    }
    return false;
  }

  /// The first node of a twig that is outside its host. Before it, the map is the host's.
  Index clear_of_fork(std::span<const Node> twig) const {
    const double reach = kHostRadii * evidence_[twig[0]].radius;
    Index first = 0;
    while (first + 1 < length(twig) && apart(twig[0], twig[first]) < reach) ++first;
    return first;
  }

  /// Cuts each free end back to where the rest gains most. Of the twigs at one fork that cannot pay, only the
  /// worst goes at a time, since another may be the line's own end. Returns whether any went. At a `share` of
  /// the price under 1, nothing is cut back.
  bool trim_twigs(double share) {
    std::vector<Trail> trails = skeleton_.trails();
    std::vector<std::tuple<Node, double, std::span<const Node>>> spurs;
    for (Trail& trail : trails) {
      for (Index side = 0; side < 2; ++side, std::ranges::reverse(trail)) {
        if (skeleton_.degree(trail.back()) != 1 || trail.size() < 2) continue;
        const bool twig = skeleton_.degree(trail[0]) > 2;
        const Index first = twig ? clear_of_fork(trail) : 0;
        Index kept = 0;
        double best = 0;
        double sum = 0;
        for (Index i = first + 1; i < length(trail); ++i) {
          sum += gain(trail[i - 1], trail[i]);
          if (sum > best) kept = i;
          best = std::max(best, sum);
        }
        if (twig && best < share * (leaves(trail.back()) ? kBorderPrice : kEndPrice)) {
          spurs.emplace_back(trail[0], best, trail);
          break;
        }
        if (share < 1 || (kept == 0 && !twig)) break;
        skeleton_.cut(std::span(trail).subspan(kept));
        trail.resize(kept + 1);
      }
    }
    std::ranges::sort(spurs, {},
                      [](const auto& spur) { return std::pair(std::get<0>(spur), std::get<1>(spur)); });
    for (const auto& [fork, best, trail] : spurs) {
      if (skeleton_.degree(fork) < 3) continue;
      if (const double own = evidence_of(trail.subspan(clear_of_fork(trail))); own > 1)
        judgement_.weak.emplace_back(Trail(trail.begin(), trail.end()),
                                     std::min(significance_of(own), terms_.least));
      skeleton_.cut(trail);
    }
    return !spurs.empty();
  }

  void judge_parts() {
    const std::vector<Trail> trails = skeleton_.trails();
    DisjointSets parts(skeleton_.size());
    for (const Trail& trail : trails) parts.unite(trail.front(), trail.back());
    Vector sums(skeleton_.size());
    std::vector<const Trail*> longest(skeleton_.size());
    for (const Trail& trail : trails) {
      const Index part = parts.find(trail[0]);
      sums[part] += evidence_of(trail);
      if (longest[part] == nullptr || trail.size() > longest[part]->size()) longest[part] = &trail;
    }
    judgement_.significance.resize(skeleton_.size());
    for (const Trail& trail : trails) {
      const Index part = parts.find(trail[0]);
      const auto significance = static_cast<float>(significance_of(sums[part]));
      for (const Node node : trail) judgement_.significance[node] = significance;
      if (significance >= terms_.least) continue;
      skeleton_.cut(trail);
      if (longest[part] == &trail) judgement_.weak.emplace_back(trail, significance);
    }
  }

  Skeleton& skeleton_;
  const std::vector<Evidence>& evidence_;
  const Terms& terms_;
  const Tariff& tariff_ = skeleton_.box.ruler.ndim == 2 ? kPictures : kStacks;
  /// What a step along each axis counts for.
  Position steps_{{1, 1, 1}};
  /// For each node, its share on the map less its drift.
  std::vector<float> gains_;
  Judgement judgement_;
};

}  // namespace

float least_odds(double least) { return static_cast<float>(logit(kLow) + shift_for(least)); }

Terms::Terms(const std::vector<Evidence>& evidence, double pixels, double significance, double raised)
    : room(pixels), least(significance), caution(raised) {
  Vector values;
  for (const Evidence& one : evidence) {
    if (one.odds > 0) values.push_back(one.contrast);
  }
  if (values.empty()) return;
  contrast = quantile(std::exchange(values, {}), kNetworkQuantile);
  for (const Evidence& one : evidence) {
    if (one.odds > 0 && one.contrast >= static_cast<float>(contrast)) values.push_back(one.radius);
  }
  radius = median(std::move(values));
}

Judgement choose_branches(Skeleton& skeleton, const std::vector<Evidence>& evidence, const Terms& terms) {
  return Pricer(skeleton, evidence, terms).choose();
}

}  // namespace stableridge::core
