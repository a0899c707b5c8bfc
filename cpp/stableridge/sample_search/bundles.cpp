#include "stableridge/sample_search/bundles.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/sample_search/tracks.hpp"

namespace stableridge::core {
namespace {

/// A bundle is this long and this significant. Its spread, in bandwidths, shows that the level covers it.
constexpr double kBundleLength = 40;
constexpr double kBundleSignificance = 3;
constexpr double kCovers = 1.45;
/// Its own deviation counts as at least this many bandwidths, since a thinner one cannot be measured.
constexpr double kThinnest = 0.1;
/// It takes the place of finer bundles if they leave this share of it.
constexpr double kLeastOpen = 0.3;
/// A finer line that runs alone for this many of the bundle's own deviations is a filament in its own right.
constexpr double kLeg = 12;
/// Where such lines hold this share of its mass, over a window of so many steps, it is only their blur. No
/// step counts for more than the third.
constexpr double kExplained = 0.5;
constexpr double kExplainWindow = 300;
constexpr double kMostHeld = 1.2;
/// A lane is a significant line this many of the bundle's deviations off its axis, which swerves by less than
/// the second over twice the third. Rides on one road weave, and do not keep their places so well.
constexpr double kOffAxis = 0.9;
constexpr double kSteady = 0.25;
constexpr double kLaneReach = 6.3;
/// With this share of its mass in lanes it is no bundle. Faint lanes show only here and there, so that is
/// little.
constexpr double kInLanes = 0.08;
/// Members get this much less merit than their bundle, which is more than a track's loyalty.
constexpr double kDemote = 1;
/// The cosine of the widest angle at which a line runs along another.
constexpr double kParallel = 0.7;

bool in_one_run(const Spots& spots, Index s, Index other) {
  return spots.on_one_track(s, other) && spots[s].run > 0 && spots[other].run > 0;
}

/// For each spot, how far its run goes between the places where it ends, or another runs into it.
Vector legs_of(const Spots& spots) {
  const Index n = spots.size();
  const Spots::Set all = spots.all();
  std::vector<bool> met(n);
  for (Index s = 0; s < n; ++s) {
    if (spots[s].run == 0 || (spots.on_one_track(s, s - 1) && spots.on_one_track(s, s + 1))) continue;
    spots.around(s, all, [&](Index other, double distance) {
      if (spots[other].level == spots[s].level && distance * spots[s].spread < spots[s].h) met[other] = true;
    });
  }
  Vector legs(n);
  for (Index begin = 0, end = 1; begin < n; begin = end++) {
    while (in_one_run(spots, begin, end) && !met[end]) ++end;
    std::fill_n(&legs[begin], end - begin, static_cast<double>(end - begin) * kTrackStep * spots[begin].h);
  }
  return legs;
}

/// The spots [begin, end) of one run.
struct Span {
  Index begin, end;
};

std::vector<Span> spans_of(const Spots& spots) {
  std::vector<Span> spans;
  for (Index begin = 0, end = 1; begin < spots.size(); begin = end++) {
    while (in_one_run(spots, begin, end)) ++end;
    if (spots[begin].run >= kBundleLength) spans.push_back({begin, end});
  }
  return spans;
}

class Bundler {
 public:
  explicit Bundler(const Spots& spots)
      : merits(spots.merits), spots_(spots), all_(spots.all()), standing_(all_), bundles_(spots.none()) {}

  /// Before any bundle is tried, it must know which spots would be laid without them.
  void stand(const Spots::Set& laid) {
    std::ranges::transform(standing_, laid, standing_.begin(), std::bit_and<std::uint8_t>());
    legs_ = legs_of(spots_);
  }

  bool could_be_bundle(Span span) const {
    const Station& first = spots_[span.begin];
    if (first.run < kBundleLength || first.significance < kBundleSignificance) return false;
    return spread_of(span) <= kCovers * first.h;
  }

  void try_bundle(Span span) {
    checkpoint();
    const double deviation =
        spots_[span.begin].h *
        std::sqrt(std::max(square(spread_of(span) / spots_[span.begin].h) - 1, square(kThinnest)));
    const double leg = kLeg * deviation;
    Vector explained;
    Vector laned;
    // The stretches for which a finer bundle stands have no say about the rest.
    Vector open;
    for (Index s = span.begin; s < span.end; ++s) {
      open.push_back(share_in_lines(s, leg, bundles_) > kExplained ? 0 : 1);
      explained.push_back(open.back() > 0 ? share_in_lines(s, leg, standing_) : 0.0);
      laned.push_back(share_in_lanes(s, deviation));
    }
    Vector whole(explained.size(), 1);
    Vector asked = open;
    for (Vector* series : {&explained, &laned, &whole, &asked}) spread_out(*series, kExplainWindow);
    for (Index s = span.begin, i = 0; s < span.end; ++s, ++i) {
      if (laned[i] > kInLanes * whole[i]) {
        give_way(s, deviation);
      } else if (asked[i] > kLeastOpen * whole[i] && explained[i] <= kExplained * asked[i]) {
        spots_.put(standing_, s);
        spots_.put(bundles_, s);
        demote(s, spots_.merits[s], [&](Index other) { return legs_[other] <= leg || parallel(s, other); });
      }
    }
  }

  Vector merits;

 private:
  bool parallel(Index s, Index other) const { return std::abs(spots_.cosine(s, other)) > kParallel; }

  double spread_of(Span span) const {
    Vector spreads;
    for (Index s = span.begin; s < span.end; ++s) spreads.push_back(spots_[s].spread);
    return median(spreads);
  }

  bool abreast(Index s, Index other) const {
    return parallel(s, other) &&
           std::abs(dot(spots_.level(s).offset(spots_[s].x, spots_[other].x), spots_[s].way)) < kTrackStep;
  }

  /// The vector from a spot's axis to another spot.
  Point aside(Index s, Index other) const {
    Point gap = spots_.level(s).offset(spots_[s].x, spots_[other].x);
    return gap.add(-dot(gap, spots_[s].way), spots_[s].way).times(spots_[s].h);
  }

  /// The share of one spot's mass that another, abreast of it, stands for.
  double share_of(Index s, Index other) const {
    const auto mass = [&](Index which) {
      const Station& one = spots_[which];
      return std::max(0.0, one.excess) * std::exp(spots_.level(which).log_unit - spots_.level(s).log_unit) *
             std::pow(one.spread / spots_[s].h, one.x.size() - 1) * one.h / spots_[s].h;
    };
    return mass(other) / 2 / (mass(s) + 1e-300);
  }

  /// The share of a spot's mass that is in those of some lines which go on beside it for longer than `leg`.
  double share_in_lines(Index s, double leg, const Spots::Set& lines) const {
    double sum = 0;
    spots_.around(s, lines, [&](Index other, double /*distance*/) {
      if (spots_[other].level != spots_[s].level && legs_[other] > leg && abreast(s, other))
        sum += share_of(s, other);
    });
    return std::min(kMostHeld, sum);
  }

  bool off_axis(Index s, Index other, double deviation) const {
    const Station& one = spots_[other];
    return one.level > spots_[s].level && one.significance > 0 &&
           one.run * one.h > 1.5 * kLaneReach * deviation && abreast(s, other) &&
           norm(aside(s, other)) > kOffAxis * deviation;
  }

  bool keeps_place(Index s, Index other, double deviation) const {
    const double back = spots_.cosine(s, other) > 0 ? 1 : -1;
    return std::ranges::all_of(std::array{0.5, 1.0}, [&](double share) {
      const Index own = floor_index(share * kLaneReach * deviation / (kTrackStep * spots_[s].h) + 0.5);
      const Index its = floor_index(back * static_cast<double>(own) * spots_[s].h / spots_[other].h + 0.5);
      Point swerve = aside(s, other).times(-1);
      for (const Index way : {1, -1}) {
        if (!in_one_run(spots_, s, s + way * own) || !spots_.on_one_track(other, other + way * its))
          return false;
        swerve.add(0.5, aside(s + way * own, other + way * its));
      }
      return norm(swerve) <= kSteady * deviation;
    });
  }

  /// The share of a spot's mass that is in lanes, on the level that shows them best.
  double share_in_lanes(Index s, double deviation) const {
    Vector sums;
    spots_.around(s, all_, [&](Index other, double /*distance*/) {
      if (!off_axis(s, other, deviation) || !keeps_place(s, other, deviation)) return;
      sums.resize(std::max(length(sums), spots_[other].level + 1));
      sums[spots_[other].level] += share_of(s, other);
    });
    return std::min(kMostHeld, largest_magnitude(sums.data(), length(sums)));
  }

  /// Puts a spot, and the others that blur its lanes together, under those.
  void give_way(Index s, double deviation) {
    double best = -kInfinity;
    spots_.around(s, all_, [&](Index other, double /*distance*/) {
      if (off_axis(s, other, deviation)) best = std::max(best, merits[other]);
    });
    if (best == -kInfinity) return;
    const auto lower = [&](Index other, double /*distance*/) {
      if (spots_[other].h < kOffAxis * deviation || !parallel(s, other)) return;
      spots_.put(standing_, other, false);
      merits[other] = std::min(merits[other], best - 2 * kDemote);
    };
    lower(s, 0);
    spots_.around(s, all_, lower);
  }

  /// Puts the finer members around a spot under the given merit.
  template <class Test>
  void demote(Index s, double merit, const Test& is_member) {
    spots_.around(s, all_, [&](Index other, double /*distance*/) {
      if (spots_[other].level <= spots_[s].level || !is_member(other)) return;
      spots_.put(standing_, other, false);
      spots_.put(bundles_, other, false);
      merits[other] = std::min(merits[other], merit - kDemote);
    });
  }

  const Spots& spots_;
  Spots::Set all_, standing_, bundles_;
  Vector legs_;
};

}  // namespace

void find_bundles(Spots& spots, const std::function<Spots::Set()>& laid) {
  Bundler bundler(spots);
  std::vector<Span> spans = spans_of(spots);
  std::erase_if(spans, [&](Span span) { return !bundler.could_be_bundle(span); });
  if (!spans.empty()) bundler.stand(laid());
  // From fine to coarse, so that a bundle stands for its members before the next level.
  for (Index k = length(spans) - 1; k >= 0; --k) bundler.try_bundle(spans[k]);
  spots.merits = std::move(bundler.merits);
}

}  // namespace stableridge::core
