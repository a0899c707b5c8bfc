#include "stableridge/filaments/links.hpp"

#include <numbers>

#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {
namespace {

// In spreads.
/// A ridge's last stretch bends towards whatever ends it.
constexpr double kHook = 1;
/// Noise turns a chord of this length by under ten degrees.
constexpr double kBaseline = 4;
/// Across a shorter gap, as where one bandwidth hands over to another, the strands may turn a corner.
constexpr double kTouching = 2;
/// In bandwidths, and under the half that is promised.
constexpr double kBridgeStep = 0.4;

constexpr double kDegree = std::numbers::pi / 180;

/// Over a longer gap noise moves each root by up to a spread. A bend adds a swerve, and has a turn.
constexpr double kRootScatter = 2;
constexpr double kSwerve = 12 * kDegree;
constexpr double kTurn = 45 * kDegree;

double angle(const Vector& a, const Vector& b) { return std::acos(std::clamp(dot(a, b), -1.0, 1.0)); }

std::vector<Link> smooth_links(const Space& space, const Strands& strands, double reach,
                               const std::function<bool(const Gap&)>& allowed) {
  std::vector<Tip> tips;
  std::vector<Index> numbers;
  Vector places;
  for (Index t = 0; t < 2 * length(strands); ++t) {
    if (strands[t / 2].closed || strands[t / 2].ends[t % 2] == End::kBoundary) continue;
    tips.emplace_back(space, strands, t / 2, t % 2);
    numbers.push_back(t);
    append(places, tips.back().station->x.data(), space.ndim());
  }
  const StationIndex index(space, rows_of(places, space.ndim()));
  std::vector<std::vector<Link>> found(tips.size());
  parallel_for(length(tips), 64, [&](Index a) {
    const Station& here = *tips[a].station;
    index.nearest(here.x, reach * here.spread, [&](const StationIndex::Place& place) {
      // Each pair is looked at from the tip with the larger spread.
      const Index b = place.strand;
      if (std::pair(tips[b].station->spread, b) >= std::pair(here.spread, a)) return false;
      const Strand& own = strands[numbers[a] / 2];
      const Gap gap(space, tips[a], tips[b]);
      if (numbers[a] / 2 == numbers[b] / 2 &&
          Arc(space, own).total() < (3 * gap.length + 2 * kBaseline) * here.spread)
        return false;
      if (gap.smooth() && allowed(gap)) found[a].push_back({gap.cost(), {numbers[a], numbers[b]}});
      return false;
    });
  });
  std::vector<Link> gaps;
  for (const auto& some : found) gaps.insert(gaps.end(), some.begin(), some.end());
  return gaps;
}

/// Drops the last stations of a strand while they are past the station that it is to join.
void back_off(const Space& space, Strand& strand, const Station& target) {
  const auto gap = [&](Index back) {
    return space.distance(strand[strand.size() - back].x.data(), target.x.data());
  };
  while (strand.size() > 2 && gap(2) < gap(1)) strand.stations.pop_back();
}

/// Takes the chain's pieces out of `strands`.
Strand chained(const Space& space, const Chain& chain, Strands& strands) {
  Strand whole;
  for (const Index tip : chain.tips) {
    Strand piece = std::move(strands[tip / 2]);
    if (tip % 2 == 1) piece.reverse();
    if (whole.stations.empty()) {
      whole = std::move(piece);
      continue;
    }
    back_off(space, whole, piece[0]);
    piece.reverse();
    back_off(space, piece, whole.stations.back());
    piece.reverse();
    bridge_to(space, whole, piece[0]);
    std::move(piece.stations.begin(), piece.stations.end(), std::back_inserter(whole.stations));
    whole.ends[1] = piece.ends[1];
  }
  if (chain.ring) {
    const Station first = whole[0];
    back_off(space, whole, first);
    bridge_to(space, whole, first);
    whole.closed = true;
  }
  whole.stations.shrink_to_fit();
  return whole;
}

}  // namespace

Tip::Tip(const Space& space, const Strands& strands, Index owner, Index which)
    : Tip(space, strands[owner], Arc(space, strands[owner]), strands[owner].tip(which), which) {}

Tip::Tip(const Space& space, const Strand& strand, const Arc& arc, Index at, Index which)
    : station(&strand[at]) {
  const double inwards = (which == 0 ? 1 : -1) * station->spread;
  const Index back = arc.walked(at, (kHook + kBaseline) * inwards);
  const bool long_enough = std::abs(arc.between(at, back)) > kBaseline * station->spread;
  root = long_enough ? &strand[arc.walked(at, kHook * inwards)] : station;
  way = direction(space, root->x, strand[back].x);
  multiply(way, -1);
}

Gap::Gap(const Space& space, const Tip& first, const Tip& second)
    : from(first.station),
      to(second.station),
      length(space.distance(from->x.data(), to->x.data()) / std::max(from->spread, to->spread)) {
  // Each way is compared with the chord in its own frame, as a curved space requires.
  Vector leaving = direction(space, first.root->x, second.root->x);
  Vector arriving = direction(space, second.root->x, first.root->x);
  swerve = std::max(angle(first.way, leaving), angle(second.way, arriving));
  const std::array cosines{dot(first.way, leaving), dot(second.way, arriving)};
  for (Index a = 0; a < space.ndim(); ++a) {
    leaving[a] = first.way[a] - cosines[0] * leaving[a];
    arriving[a] = second.way[a] - cosines[1] * arriving[a];
  }
  turn = std::acos(std::clamp(cosines[0] * cosines[1] - dot(leaving, arriving), -1.0, 1.0));
}

bool Gap::smooth() const {
  if (length < kTouching) return swerve < 60 * kDegree && turn < 75 * kDegree;

  return swerve < kSwerve + std::atan(kRootScatter / (length + 2 * kHook)) && turn < kTurn;
}

double Gap::cost() const { return length / 4 + (swerve + turn) / (10 * kDegree); }

void bridge_to(const Space& space, Strand& strand, const Station& target) {
  const Station last = strand.stations.back();
  Station next = last.h <= target.h ? last : target;
  next.bridged = true;
  const double gap = space.distance(last.x.data(), target.x.data());
  if (gap < 0.49 * next.h) return;
  const double steps = std::ceil(gap / (kBridgeStep * next.h));
  for (Index i = 1; i < floor_index(steps); ++i) {
    const double share = static_cast<double>(i) / steps;
    space.between(last.x.data(), target.x.data(), share, next.x.data());
    for (const auto member : {&Station::spread, &Station::width, &Station::error, &Station::line_mass})
      next.*member = std::lerp(last.*member, target.*member, share);
    strand.stations.push_back(next);
  }
}

Strands linked(const Space& space, Strands strands, double reach,
               const std::function<bool(const Gap&)>& allowed) {
  const std::vector<Link> links = smooth_links(space, strands, reach, allowed);
  return joined(space, std::move(strands), links);
}

Strands joined(const Space& space, Strands strands, std::vector<Link> links) {
  std::sort(links.begin(), links.end());
  std::vector<Index> partner(2 * strands.size(), -1);
  for (const auto& [cost, tips] : links) {
    if (partner[tips[0]] >= 0 || partner[tips[1]] >= 0) continue;
    partner[tips[0]] = tips[1];
    partner[tips[1]] = tips[0];
  }
  const std::vector<Chain> chains = chains_of(partner);
  Strands wholes(chains.size());
  parallel_for(length(chains), 64, [&](Index c) { wholes[c] = chained(space, chains[c], strands); });
  return wholes;
}

}  // namespace stableridge::core
