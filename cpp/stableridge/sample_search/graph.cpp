#include "stableridge/sample_search/graph.hpp"

#include "stableridge/sample_search/bundles.hpp"
#include "stableridge/sample_search/tracks.hpp"

namespace stableridge::core {
namespace {

/// A track that is being laid goes before others whose merit is up to this much more.
constexpr double kLoyalty = 0.3;
/// In spreads. Within the first a spot is on another's line, and within the second on its skirt.
constexpr double kTube = 1.2;
constexpr double kSkirt = 1.8;
/// A spot holds none whose merit is this much more than its own.
constexpr double kHostWorse = 0.8;
/// Nor does a gap, which scores no more than this, hold a line.
constexpr double kHostScore = 0.5;
/// What a joint costs at a right angle.
constexpr double kTurnPrice = 0.9;
/// What it costs for each squared octave by which the guest is the coarser.
constexpr double kCoarsePrice = 0.63;
/// A track that passes from one host to another joins them, unless its kernel is this much wider than the
/// finer one's. That costs this for each squared spread by which they lie abreast, since it may be their
/// blur.
constexpr double kHandCoarse = 3.2;
constexpr double kHandSide = 2;
/// What a step on a skirt costs, for each multiple by which its kernel is the wider.
constexpr double kSpillPrice = 0.7;
/// A loop has more edges than this. A shorter one would lie within one kernel.
constexpr Index kHops = 5;
/// In choosing a joint, a gap straight ahead counts for this share less.
constexpr double kAhead = 0.75;
/// Merits are told apart down to this difference, and over this range.
constexpr double kMeritStep = 0.05;
constexpr Index kRanks = 2000;

double coarse_price(const Spots& spots, Index guest, Index host) {
  const float ratio = spots.brief(guest).h / spots.brief(host).h;
  return ratio > 1 ? kCoarsePrice * square(std::log2(ratio)) : 0.0;
}

/// Lays the spots, the best first.
struct Overlay {
  explicit Overlay(const Spots& all)
      : spots(all), laid(all.none()), hosts(all.size(), kUndecided), spill(all.size(), -1) {
    const double best = *std::ranges::max_element(spots.merits);
    const auto rank = [&](double merit) {
      return floor_index(std::clamp((best - merit) / kMeritStep + 0.37, 0.0, kRanks - 1.0));
    };
    // Only a track's best spots wait at first. Each spot then calls on its neighbours.
    std::vector<std::vector<Index>> waiting(kRanks);
    for (Index s = spots.size() - 1; s >= 0; --s) {
      const auto better = [&](Index other) {
        return spots.on_one_track(s, other) && rank(spots.merits[other]) < rank(spots.merits[s]);
      };
      if (!better(s - 1) && !better(s + 1)) waiting[rank(spots.merits[s])].push_back(s);
    }
    for (Index r = 0, count = 0; r < kRanks; ++r) {
      while (!waiting[r].empty()) {
        const Index s = waiting[r].back();
        waiting[r].pop_back();
        if (hosts[s] != kUndecided) continue;
        if (++count % 4096 == 0) checkpoint();
        decide(s);
        // A track that is being laid goes before others that are a little better, so that levels do not take
        // turns.
        for (const Index way : {-1, 1}) {
          Index next = s + way;
          const auto open = [&] { return spots.on_one_track(s, next) && hosts[next] == kUndecided; };
          while (open() && repeats(next, next - way)) next += way;
          if (open())
            waiting[std::max(r, rank(spots.merits[next] + (is_laid(s) ? kLoyalty : 0.0)))].push_back(next);
        }
      }
    }
  }

  bool is_laid(Index s) const { return hosts[s] == s; }

  /// The nearest laid spot that holds this one, or −1.
  Index host_of(Index s) {
    Index host = -1;
    double nearest = kTube;
    spots.around(s, laid, [&](Index other, double distance) {
      if (spots.merits[other] > spots.merits[s] + kOutshone)
        spill[s] = std::max(
            {spill[s], 0.0, (spots.brief(s).h / spots.brief(other).h - 1) * square(spots.cosine(s, other))});
      if (distance < nearest &&
          (spots.brief(other).score > kHostScore || spots.brief(s).score <= kHostScore) &&
          spots.merits[other] > spots.merits[s] - kHostWorse)
        std::tie(host, nearest) = std::pair(other, distance);
    });
    return host;
  }

  /// Most spots repeat a line that is laid, as their neighbour did. If this one does, it gives way too.
  bool repeats(Index s, Index before) {
    if (!spots.on_one_track(s, before) || hosts[before] == kUndecided || is_laid(before)) return false;
    for (const Index host : {hosts[before], hosts[before] + 1, hosts[before] - 1}) {
      if (!spots.on_one_track(hosts[before], host) || !is_laid(host) || spots.on_one_track(s, host) ||
          spots.distance(s, host) >= kTube)
        continue;
      hosts[s] = host;
      return true;
    }
    return false;
  }

  void decide(Index s) {
    if (repeats(s, s - 1) || repeats(s, s + 1)) return;
    Index host = host_of(s);
    // A gap may carry on a line that is laid, but begins none.
    const auto follows = [&](Index before) { return spots.on_one_track(s, before) && is_laid(before); };
    for (const Index before : {s - 1, s + 1}) {
      if (host < 0 && spots.brief(s).score <= kHostScore && spots.on_one_track(s, before) &&
          !follows(s - 1) && !follows(s + 1))
        host = hosts[before];
    }
    hosts[s] = host < 0 ? s : host;
    if (host < 0) spots.put(laid, s);
  }

  static constexpr Index kUndecided = -1;

  const Spots& spots;
  Spots::Set laid;
  /// For each spot, itself if it is laid, and otherwise one to which it gave way.
  std::vector<Index> hosts;
  /// Beside a much clearer line, how much wider than that one its kernel is. Elsewhere −1.
  Vector spill;
};

/// Joins the laid spots.
class Joiner {
 public:
  explicit Joiner(Overlay& overlay) : overlay_(overlay), spots_(overlay.spots), joins_(spots_.size()) {}

  Graph graph() && {
    graph_.laid.assign(spots_.size(), -1);
    for (Index s = 0; s < spots_.size(); ++s) {
      if (!overlay_.is_laid(s)) continue;
      graph_.laid[s] = length(graph_.nodes);
      graph_.nodes.push_back(&spots_[s]);
      if (goes_on(s, s - 1)) add_edge(s - 1, s, (gain(s - 1) + gain(s)) / 2);
    }
    for (Index s = 0; s < spots_.size(); ++s) {
      for (const Index way : {-1, 1}) {
        if (overlay_.is_laid(s) && spots_.on_one_track(s, s + way) && !overlay_.is_laid(s + way))
          attach(s, way);
      }
      if (spots_.on_one_track(s, s + 1) && !overlay_.is_laid(s) && !overlay_.is_laid(s + 1)) hand_over(s);
    }
    // A loop must go round something, so of the joints that make a short one, the weakest is left out.
    std::ranges::stable_sort(joints_, std::greater(), &Joint::evidence);
    for (const auto& [from, to, evidence] : joints_) {
      if (within(from, to, kHops, -1)) continue;
      joins_[from].push_back(to);
      joins_[to].push_back(from);
      add_edge(from, to, evidence);
    }
    return std::move(graph_);
  }

 private:
  struct Joint {
    Index from, to;
    double evidence;
  };

  bool goes_on(Index s, Index next) const { return spots_.on_one_track(s, next) && overlay_.is_laid(next); }

  /// Beside a much clearer line, the evidence is that line's. A wide kernel there would carry it on over a
  /// gap.
  double gain(Index s) const {
    const double own = surplus(spots_.brief(s).score);
    return kTrackStep * (overlay_.spill[s] < 0 ? own : std::min(own, 0.0) - kSpillPrice * overlay_.spill[s]);
  }

  void add_edge(Index s, Index other, double evidence) {
    graph_.edges.push_back({{graph_.laid[s], graph_.laid[other]}, kTrackStep, evidence});
  }

  bool within(Index from, Index to, Index hops, Index last) const {
    const auto through = [&](Index next) { return next != last && within(next, to, hops - 1, from); };
    return from == to || (hops > 0 && ((goes_on(from, from - 1) && through(from - 1)) ||
                                       (goes_on(from, from + 1) && through(from + 1)) ||
                                       std::ranges::any_of(joins_[from], through)));
  }

  /// Moves a host along its track while that lowers a cost.
  template <class Cost>
  Index slid(Index host, const Cost& cost) const {
    for (const Index along : {1, -1}) {
      while (goes_on(host, host + along) && cost(host + along) < cost(host)) host += along;
    }
    return host;
  }

  /// Joins the hosts of two spots in a row. Two lines may each end at the other's side, or a step short.
  void hand_over(Index s) {
    Index from = overlay_.hosts[s];
    Index to = overlay_.hosts[s + 1];
    const double score = std::min(spots_.brief(s).score, spots_.brief(s + 1).score);
    if (score <= kHostScore || (spots_.on_one_track(from, to) && std::abs(from - to) <= kHops) ||
        spots_.brief(s).h > kHandCoarse * std::min(spots_.brief(from).h, spots_.brief(to).h))
      return;
    from = slid(from, [&](Index other) { return spots_.distance(other, to); });
    to = slid(to, [&](Index other) { return spots_.distance(from, other); });
    const Point gap = spots_.level(s).offset(spots_[from].x, spots_[to].x);
    const double aside = (dot(gap, gap) - square(dot(gap, spots_[s].way))) *
                         square(spots_[s].h / std::max(spots_[from].spread, spots_[to].spread));
    const double coarse = std::max(coarse_price(spots_, s, from), coarse_price(spots_, s, to));
    joints_.push_back({from, to, std::min(0.0, surplus(score)) * norm(gap) - kHandSide * aside - coarse});
  }

  /// Joins the last laid spot of a track to the spot of its host that lies most nearly ahead.
  void attach(Index s, Index way) {
    const Station& tip = spots_[s];
    const Index nearest = overlay_.host_of(s + way);
    Index host = nearest < 0 ? overlay_.hosts[s + way] : nearest;
    if (host == s) return;
    const auto cost = [&](Index other) {
      const Point gap = spots_.level(s).offset(tip.x, spots_[other].x);
      return norm(gap) - kAhead * static_cast<double>(way) * dot(gap, tip.way);
    };
    host = slid(host, cost);
    // The joint pays for the gaps in its own track that it spans.
    double dips = 0;
    Index ahead = s;
    const double steps = norm(spots_.level(s).offset(tip.x, spots_[host].x)) / kTrackStep;
    for (Index k = 1; static_cast<double>(k) < steps; ++k) {
      if (spots_.on_one_track(s, ahead + way)) ahead += way;
      dips += std::min(1.0, steps - static_cast<double>(k)) * std::min(0.0, spots_[ahead].score);
    }
    const double spill = overlay_.spill[host] > 0 ? gain(host) : 0.0;
    joints_.push_back({s, host,
                       gain(s) + dips + spill - kTurnPrice * (1 - square(spots_.cosine(s, host))) -
                           coarse_price(spots_, s, host)});
  }

  Overlay& overlay_;
  const Spots& spots_;
  std::vector<std::vector<Index>> joins_;
  std::vector<Joint> joints_;
  Graph graph_;
};

}  // namespace

Spots spots_of(const Candidates& candidates) {
  Spots spots(candidates, kSkirt);
  // Beyond three dimensions fine tracks break at every bend, and would pass for the strands of a bundle.
  if (candidates.levels[0]->space().ndim() <= 3) find_bundles(spots, [&] { return Overlay(spots).laid; });
  return spots;
}

Graph graph_of(const Spots& spots) {
  Overlay overlay(spots);
  return Joiner(overlay).graph();
}

}  // namespace stableridge::core
