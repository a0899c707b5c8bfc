#include "stableridge/filaments/merge.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/tune.hpp"

namespace stableridge::core {
namespace {

// Lengths are in spreads.
/// The two lines that blur into one lie under a spread from it.
constexpr double kReach = 1.5;
/// The cosine within which a finer strand runs with a coarser, and not across it.
constexpr double kParallel = 0.7;
/// What is left of a strand must be longer than this.
constexpr double kLeastPart = 3;
/// A strand makes a move when its distance from a bundle's axis changes by this.
constexpr double kMove = 0.4;
/// Two lines that cross once make about four moves each. Strands that weave make more.
constexpr double kWeavingMoves = 6;
/// A bundle has this many strands side by side, on average.
constexpr double kLeastBundle = 1.3;

/// A finer station beside a coarser one.
struct Claim {
  StationIndex::Place by;
  bool parallel = false;
};

double worth(const NoiseLaw& law, const Station& station, double share) {
  // A kernel far narrower than the filament only adds noise, so beyond twice the kernel width costs more.
  const double length = station.spread * (1 + P("WIDE", 0.08) * station.spread / station.h);
  return (std::clamp(station.score, 0.0, P("RCAP", 1.5) * law.cap) - law.drift) * share / length;
}

/// What the finer strands are worth at each station of one coarser strand.
struct Rivalry {
  explicit Rivalry(Index count) : along(count), across(count), ends(count), met(count) {}

  Vector along, across, ends;
  std::vector<bool> met;
  double finer_length = 0;
  double moves = 0;
};

std::vector<Claim> claims_on(const Space& space, const Strand& strand, const Strands& coarser,
                             const std::vector<Arc>& arcs, const StationIndex& index, double radius) {
  const Arc arc(space, strand);
  std::vector<Claim> claims(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    const auto place = index.nearest(strand[i].x, radius);
    if (place.strand < 0) continue;
    const Strand& host = coarser[place.strand];
    const Station& beside = host[place.station];
    if (place.distance > kReach * beside.spread) continue;
    const Vector way = heading(space, host, arcs[place.strand], place.station, beside.h);
    const bool at_tip = !host.closed && (place.station == 0 || place.station + 1 == host.size());
    if (at_tip && std::abs(dot(way, direction(space, beside.x, strand[i].x))) * place.distance > beside.h / 2)
      continue;
    claims[i] = {place, std::abs(dot(way, heading(space, strand, arc, i, beside.h))) > kParallel};
  }
  return claims;
}

void weigh_claims(const Space& space, const NoiseLaw& law, const Strand& strand,
                  const std::vector<Claim>& claims, const Strands& coarser, std::vector<Rivalry>& rivalries) {
  const Arc arc(space, strand);
  StationIndex::Place anchor;
  for (Index i = 0; i < strand.size(); ++i) {
    const auto& [by, parallel] = claims[i];
    if (by.strand < 0) continue;
    Rivalry& rivalry = rivalries[by.strand];
    (parallel ? rivalry.along : rivalry.across)[by.station] += worth(law, strand[i], arc.share(i));
    if (!parallel) continue;
    rivalry.met[by.station] = true;
    rivalry.finer_length += arc.share(i);
    if (!strand.closed && (i == 0 || i + 1 == strand.size())) rivalry.ends[by.station] += 1;
    if (anchor.strand != by.strand) anchor = by;
    if (std::abs(by.distance - anchor.distance) > kMove * coarser[by.strand][by.station].spread) {
      rivalry.moves += 1;
      anchor = by;
    }
  }
}

/// Whether the finer strands weave across each other, as the tracks of many rides along one road do.
bool is_bundle(const Arc& arc, const Rivalry& rivalry, double spread) {
  double covered = 0;
  for (Index i = 0; i < length(rivalry.met); ++i) covered += rivalry.met[i] ? arc.share(i) : 0.0;
  const double strands = rivalry.finer_length / covered;
  return covered > 0 && strands > kLeastBundle &&
         rivalry.moves > std::max(kWeavingMoves * strands, rivalry.finer_length / (P("WEAVE", 40) * spread));
}

/// The stations of most worth in all, where each end of a strand has its price. By Viterbi's method.
std::vector<bool> best_choice(const Space& space, const NoiseLaw& law, const Strand& strand,
                              const Rivalry& rivalry) {
  const Index n = strand.size();
  const Arc arc(space, strand);
  const double price = P("PRICE", 2.0) * law.drift;
  const bool bundle = is_bundle(arc, rivalry, median(strand.values(&Station::spread)));
  Vector gain(n);
  double whole = 0;
  double opposed = 0;
  for (Index i = 0; i < n; ++i) {
    const double rivals = (bundle ? 0.0 : rivalry.along[i]) + P("ACROSS", 1.0) * rivalry.across[i];
    gain[i] = worth(law, strand[i], arc.share(i)) - rivals + price * rivalry.ends[i];
    whole += gain[i];
    opposed += std::abs(rivals);
  }
  std::vector<bool> taken(n, true);
  if (opposed == 0) return taken;

  // To start or stop beside a finer strand is to cut that too.
  const auto toll = [&](Index i) { return rivalry.met[i] ? 2 * price : price; };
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

bool long_enough(const Space& space, const Strand& part, double spread) {
  return Arc(space, part).total() > kLeastPart * spread;
}

}  // namespace

Strands merged(const Space& space, const NoiseLaw& law, const Strands& finer, const Strands& coarser) {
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
  for (Index s = 0; s < length(finer); ++s) weigh_claims(space, law, finer[s], claims[s], coarser, rivalries);

  Strands result;
  std::vector<std::vector<bool>> taken;
  for (Index c = 0; c < length(coarser); ++c) {
    taken.push_back(best_choice(space, law, coarser[c], rivalries[c]));
    for (Strand& part : kept_parts(coarser[c], taken[c])) result.push_back(std::move(part));
  }
  for (Index s = 0; s < length(finer); ++s) {
    std::vector<bool> keep(finer[s].size());
    double spread = 0;  // of what displaced some of it
    for (Index i = 0; i < finer[s].size(); ++i) {
      const auto& [by, parallel] = claims[s][i];
      keep[i] = !parallel || !taken[by.strand][by.station];
      if (!keep[i]) spread = std::max(spread, coarser[by.strand][by.station].spread);
    }
    for (Strand& part : kept_parts(finer[s], keep)) {
      if (long_enough(space, part, spread)) result.push_back(std::move(part));
    }
  }
  return result;
}

}  // namespace stableridge::core
