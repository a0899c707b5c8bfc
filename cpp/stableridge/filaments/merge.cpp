#include "stableridge/filaments/merge.hpp"

#include "stableridge/filaments/runs.hpp"

namespace stableridge::core {
namespace {

// Lengths are in spreads.
/// The two lines that blur into one lie under a spread from it.
constexpr double kReach = 1.5;
/// The cosine within which a finer strand runs with a coarser, and not across it.
constexpr double kParallel = 0.7;
/// What is left of a strand must be longer than this.
constexpr double kLeastPart = 3;
/// Two lines that cross once leave up to four ends there. Strands that weave leave more within this reach.
constexpr double kLeastBraids = 5;
constexpr double kBraidReach = 30;
/// A bundle has this many strands side by side there, on average. A trunk with branches has one.
constexpr double kLeastBundle = 1.15;
/// Among more tracks than can be told apart, only their crowded stretches show, and those take turns: at
/// least three come and go, with an end for each such length. Two lanes that keep apart run abreast.
constexpr double kLeastRelays = 6;
constexpr double kRelayLeg = 5;
constexpr double kAbreast = 1.3;
/// A bundle is long enough to show either, few of its strands run across it, and they lie off its axis.
constexpr double kLeastBundleLength = 25;
constexpr double kMostCrossing = 0.15;
constexpr double kLeastOffset = 0.2;
/// A run has two thirds of its full credit at this significance.
constexpr double kCredible = 3;
/// A lone line on an uneven ground has at least this prominence.
constexpr double kProminent = 0.7;
/// A kernel far narrower than the filament only adds noise. Each bandwidth of spread costs this share more.
constexpr double kOversampled = 0.08;
/// Scores count up to this many caps here, so that of two strong levels the clearer wins.
constexpr double kRivalCap = 1.2;
/// A squared distance between two levels' curves, in errors: what noise gives, the most that counts, and
/// what each unit over the first is worth.
constexpr double kMisfitAllowed = 2;
constexpr double kMostMisfit = 9;
constexpr double kMisfitWorth = 0.7;
/// An end costs this many spreads of drift, so that levels do not take turns along one filament.
constexpr double kEndPrice = 2;
/// A finer strand's blurred end is strong for this far beyond it.
constexpr double kSpillReach = 2;
/// A stretch with finer strands along less than this share of it only touches their ends.
constexpr double kDisplacing = 0.25;

/// A finer station beside a coarser one.
struct Claim {
  StationIndex::Place by;  // with the distance across
  bool parallel = false;
  double spreads = 0;  // that distance, in the coarser one's
  double holds = 0;    // the share of the coarser one's mass
};

/// A barely significant run may be noise in a thicker filament, so it gives way sooner.
/// So does a ripple on top of one, such as each side of a vessel that has a glint along its middle.
double credit(const Station& station) {
  return -std::expm1(-std::max(station.significance, 0.1) / kCredible) *
         square(std::min(1.0, station.prominence / kProminent));
}

double worth(const NoiseLaw& law, const Station& station, double share) {
  const double length = station.spread * (1 + kOversampled * station.spread / station.h);
  return (std::clamp(station.score, 0.0, kRivalCap * law.cap) - law.drift) * credit(station) * share / length;
}

/// What the finer strands are worth at each station of one coarser strand.
struct Rivalry {
  explicit Rivalry(Index count)
      : along(count),
        across(count),
        ends(count),
        length(count),
        braids(count),
        crossers(count),
        offsets(count) {}

  bool met(Index i) const { return length[i] > 0; }

  Vector along, across;
  /// Of those that run along.
  Vector ends, length, braids;
  /// The length of those that run across, and the sum of the others' distances from the axis over their
  /// length.
  Vector crossers, offsets;
};

std::vector<Claim> claims_on(const Space& space, const Strand& strand, const Strands& coarser,
                             const std::vector<Arc>& arcs, const StationIndex& index, double radius) {
  const Arc arc(space, strand);
  std::vector<Claim> claims(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    auto place = index.nearest(strand[i].x, radius);
    if (place.strand < 0) continue;
    const Strand& host = coarser[place.strand];
    const Station& beside = host[place.station];
    if (place.distance > kReach * beside.spread) continue;
    const Vector way = heading(space, host, arcs[place.strand], place.station, beside.h);
    const bool at_tip = !host.closed && (place.station == 0 || place.station + 1 == host.size());
    if (at_tip && std::abs(dot(way, direction(space, beside.x, strand[i].x))) * place.distance > beside.h / 2)
      continue;
    place.distance *= std::sqrt(std::max(0.0, 1 - square(dot(way, direction(space, beside.x, strand[i].x)))));
    claims[i] = {place, std::abs(dot(way, heading(space, strand, arc, i, beside.h))) > kParallel,
                 place.distance / beside.spread,
                 beside.line_mass > 0 ? strand[i].line_mass / beside.line_mass : 1.0};
  }
  return claims;
}

void weigh_claims(const Space& space, const NoiseLaw& law, const Strand& strand,
                  const std::vector<Claim>& claims, std::vector<Rivalry>& rivalries) {
  const Arc arc(space, strand);
  for (Index i = 0; i < strand.size(); ++i) {
    const auto& [by, parallel, spreads, holds] = claims[i];
    if (by.strand < 0) continue;
    Rivalry& rivalry = rivalries[by.strand];
    (parallel ? rivalry.along : rivalry.across)[by.station] += worth(law, strand[i], arc.share(i));
    if (!parallel) rivalry.crossers[by.station] += arc.share(i);
    if (!parallel) continue;
    rivalry.offsets[by.station] += spreads * arc.share(i);
    // Lepski's rule: a finer strand that lies further off than its error shows the coarser one's bias,
    // if it holds much of that one's mass.
    const double misfit =
        std::clamp(square(by.distance / strand[i].error) - kMisfitAllowed, 0.0, kMostMisfit);
    rivalry.along[by.station] += kMisfitWorth * misfit *
                                 square(credit(strand[i]) * std::min(1.0, 2 * holds)) * arc.share(i) /
                                 strand[i].spread;
    rivalry.length[by.station] += arc.share(i);
    rivalry.braids[by.station] += strand[i].braids;
    if (!strand.closed && (i == 0 || i + 1 == strand.size())) rivalry.ends[by.station] += 1;
  }
}

/// Finer strands that weave across each other, as the tracks of many rides along one road do, are
/// worth nothing against their bundle. It takes over their braids, for the next level to see.
void find_bundles(Strand& strand, const Arc& arc, Rivalry& rivalry) {
  if (arc.total() < kLeastBundleLength * strand[0].spread) return;
  for (Index i = 0; i < strand.size(); ++i) {
    double covered = 0;
    Rivalry sums(1);
    arc.around(i, kBraidReach / Arc::kBellDeviations * strand[i].spread, [&](Index j, double) {
      covered += rivalry.met(j) ? arc.share(j) : 0.0;
      for (const auto member :
           {&Rivalry::braids, &Rivalry::ends, &Rivalry::length, &Rivalry::crossers, &Rivalry::offsets})
        (sums.*member)[0] += (rivalry.*member)[j];
    });
    const double length = sums.length[0];
    const bool weave = sums.braids[0] >= kLeastBraids && length >= kLeastBundle * covered;
    const bool relay = sums.ends[0] >= kLeastRelays &&
                       length <= kRelayLeg * sums.ends[0] * strand[i].spread && length < kAbreast * covered;
    if (!(weave || relay) || sums.crossers[0] > kMostCrossing * length ||
        sums.offsets[0] < kLeastOffset * length)
      continue;
    rivalry.along[i] = rivalry.across[i] = 0;
    strand[i].braids = rivalry.braids[i];
  }
}

/// A strand that goes on well beyond its finer rivals only moves their end, and takes no turn with them. So
/// to start or stop beside the last of them costs one end, and not two.
void refund_tails(const Strand& strand, const Arc& arc, const Rivalry& rivalry, double price, Vector& gain) {
  for (Index side = 0; side < 2 && !strand.closed; ++side) {
    Index last = strand.tip(side);
    while (!rivalry.met(last) && last != strand.tip(1 - side)) last += 1 - 2 * side;
    if (rivalry.met(last) && std::abs(arc.between(strand.tip(side), last)) > kLeastPart * strand[last].spread)
      gain[last] += price;
  }
}

/// The stations of most worth in all, where each end of a strand has its price. By Viterbi's method.
std::vector<bool> best_choice(const NoiseLaw& law, const Strand& strand, const Arc& arc,
                              const Rivalry& rivalry) {
  const Index n = strand.size();
  const double price = kEndPrice * law.drift;

  Vector gain(n);
  double whole = 0;
  double opposed = 0;
  for (Index i = 0; i < n; ++i) {
    const double rivals = rivalry.along[i] + rivalry.across[i];
    gain[i] = worth(law, strand[i], arc.share(i)) - rivals + price * rivalry.ends[i];
    whole += gain[i];
    opposed += std::abs(rivals);
  }
  std::vector<bool> taken(n, true);
  if (opposed == 0) return taken;
  refund_tails(strand, arc, rivalry, price, gain);

  // To start or stop beside a finer strand is to cut that too.
  const auto toll = [&](Index i) { return rivalry.met(i) ? 2 * price : price; };
  const Index first = strand.closed ? std::min_element(gain.begin(), gain.end()) - gain.begin() : 0;
  std::array<double, 2> best{0, -kInfinity};
  std::vector<std::array<bool, 2>> switched(n);
  for (Index k = 0; k < n; ++k) {
    const Index i = (first + k) % n;
    const double cost = k == 0 && !strand.closed ? price : toll(i);
    switched[k] = {best[1] - cost > best[0], best[0] - cost > best[1]};
    best = {std::max(best[0], best[1] - cost), std::max(best[1], best[0] - cost) + gain[i]};
  }
  if (strand.closed && whole > std::max(best[0], best[1] - price)) return taken;
  bool on = best[1] - price > best[0];
  for (Index k = n - 1; k >= 0; --k) {
    taken[(first + k) % n] = on;
    on = on != switched[k][on ? 1 : 0];
  }
  return taken;
}

/// A run through two strong filaments is significant by them, whatever lies between. Where it gives way to
/// both, the link that is left must show its own evidence, unless it displaces finer strands itself.
void drop_idle_links(const NoiseLaw& law, const Strand& strand, const Arc& arc, const Rivalry& rivalry,
                     std::vector<bool>& taken) {
  const Index n = strand.size();
  for (const auto& [begin, end] : kept_stretches(strand, taken)) {
    const bool link = strand.closed ? end - begin < n : begin > 0 && end < n;
    if (!link) continue;
    double evidence = 0;
    double whole = 0;
    double met = 0;
    for (Index k = begin; k < end; ++k) {
      const Index i = k % n;
      bool clear = true;
      arc.around(i, kSpillReach / Arc::kBellDeviations * strand[i].spread,
                 [&](Index j, double) { clear = clear && !rivalry.met(j); });
      evidence += clear ? gain_of(law, strand[i]) * arc.share(i) : 0.0;
      whole += arc.share(i);
      met += rivalry.met(i) ? arc.share(i) : 0.0;
    }
    if (met >= kDisplacing * whole || evidence >= kOwnEvidence / law.rate) continue;
    for (Index k = begin; k < end; ++k) taken[k % n] = false;
  }
}

bool long_enough(const Space& space, const Strand& part, double spread) {
  return Arc(space, part).total() > kLeastPart * spread;
}

}  // namespace

Strands merged(const Space& space, const NoiseLaw& law, const Strands& finer, Strands coarser) {
  const StationIndex index(space, coarser);
  std::vector<Arc> arcs;
  std::vector<Rivalry> rivalries;
  double widest = 0;
  for (const Strand& strand : coarser) {
    arcs.emplace_back(space, strand);
    rivalries.emplace_back(strand.size());
    for (const Station& station : strand.stations) widest = std::max(widest, station.spread);
  }
  std::vector<std::vector<Claim>> claims(finer.size());
  parallel_for(length(finer), 4, [&](Index s) {
    claims[s] = claims_on(space, finer[s], coarser, arcs, index, kReach * widest);
  });
  for (Index s = 0; s < length(finer); ++s) weigh_claims(space, law, finer[s], claims[s], rivalries);

  Strands result;
  std::vector<std::vector<bool>> taken;
  for (Index c = 0; c < length(coarser); ++c) {
    find_bundles(coarser[c], arcs[c], rivalries[c]);
    taken.push_back(best_choice(law, coarser[c], arcs[c], rivalries[c]));
    drop_idle_links(law, coarser[c], arcs[c], rivalries[c], taken[c]);
    for (Strand& part : kept_parts(coarser[c], taken[c])) result.push_back(std::move(part));
  }
  for (Index s = 0; s < length(finer); ++s) {
    std::vector<bool> keep(finer[s].size());
    double spread = 0;  // of what displaced some of it
    for (Index i = 0; i < finer[s].size(); ++i) {
      const auto& [by, parallel, spreads, holds] = claims[s][i];
      // What runs across stays, unless it is a wisp of noise within the thicker one.
      const bool wisp = holds < 0.1 && credit(finer[s][i]) < 0.75;
      keep[i] = by.strand < 0 || !taken[by.strand][by.station] || (!parallel && !wisp);
      if (!keep[i]) spread = std::max(spread, coarser[by.strand][by.station].spread);
    }
    for (Strand& part : kept_parts(finer[s], keep)) {
      if (long_enough(space, part, spread)) result.push_back(std::move(part));
    }
  }
  return result;
}

}  // namespace stableridge::core
