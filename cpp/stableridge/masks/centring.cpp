// Each pixel belongs to the nearest place on the line. The pixels of a stretch give its cross-section, and
// their centroid the line's next course. That holds in a plane and in a solid, for any shape of section.
#include "stableridge/masks/centring.hpp"

#include <map>
#include <numbers>

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/masks/corners.hpp"

namespace stableridge::core {
namespace {

/// The line moves to its centroids up to so many times, until no step is over this many pixels.
constexpr Index kMostRounds = 8;
constexpr double kSettled = 0.25;
/// It is smoothed over this share of its bandwidth.
constexpr double kBlur = 0.34;
/// A corner bends it for about so many radii, and as many pixels.
constexpr double kCornerReach = 1.3;
/// The tightest bend that the pixels can centre, as its curvature times the line's radius.
constexpr double kTightest = 0.55;
/// A cap is where the sections have under this share of the line's area, within so many radii of a free end.
constexpr double kFullSection = 0.9;
constexpr double kLongestCap = 3;
/// No cap or junction takes more of a line than this.
constexpr double kMostShare = 0.38;
/// A swelling is so many times as wide as the line either side of it, and at most so many radii long. It ends
/// where it has fallen to the third.
constexpr double kSwollen = 1.3;
constexpr double kLongestSwelling = 10;
constexpr double kUsual = 1.08;
/// A blob's pixels spread less than so many times as far along its line as across.
constexpr double kLeastAspect = 1.5;
/// The same if it touches one other object, which may hide the rest of its length.
constexpr double kLeastStub = 1.2;
/// An end runs into an object that covers this share of it, or that it touches for no more than so many radii
/// and this share of its length. Objects that touch for longer lie side by side.
constexpr double kLeastCover = 0.3;
constexpr double kLongestTouch = 6;
constexpr double kTouchShare = 0.7;
/// In radii. A branch that leaves at a shallow angle begins as a wedge, all of which is its end.
constexpr double kLongestWedge = 12;

/// The pixels around one bead.
struct Slice {
  double count = 0;
  /// The sums of their offsets across the line, and of the squares of those.
  Position offset{};
  double squares = 0;
};

/// The greatest or least of the values within so many places of each.
template <class Choose>
Vector running(Vector values, Index reach, const Choose& choose) {
  for (Index done = 0; done < reach;) {
    const Index step = std::min(2 * done + 1, reach - done);
    const Vector before = values;
    for (Index i = 0, last = length(values) - 1; i <= last; ++i)
      values[i] =
          choose(before[i], choose(before[std::max<Index>(i - step, 0)], before[std::min(i + step, last)]));
    done += step;
  }
  return values;
}

class Centrer {
 public:
  Centrer(const Centring& all, const Trail& trail, Line& line)
      : all_(all), ruler_(all.mask.ruler), trail_(trail), line_(line) {
    line.label = all.mask.at(all.skeleton.box.cell(all.skeleton.voxels[trail[0]]));
    for (Index k = 0; k < length(trail) - (trail.size() > 1 && trail[0] == trail.back() ? 1 : 0); ++k) {
      if (all.holders[trail[k]] == &trail) count_ += length(all.territories.of(trail[k]));
    }
    line.mass = static_cast<double>(count_) * pixel_size();
  }

  Body body() {
    Body body;
    if (trail_.size() > 1) centre();
    const double aspect = !line_.free(0) || !line_.free(1) ? kInfinity
                          : trail_.size() == 1             ? 1.0
                                                           : this->aspect();
    if (aspect < kLeastAspect && all_.image != nullptr) body.touches = touches_all_round();
    body.blob = aspect < (body.touches.size() == 1 ? kLeastStub : kLeastAspect);
    if (body.blob) {
      each_pixel(
          [&](const Position& x, Index /*bead*/) { body.middle.x += (1 / static_cast<double>(count_)) * x; });
      const double ball = line_.mass / std::numbers::pi;
      body.middle.radius = ruler_.ndim == 2 ? std::sqrt(ball) : std::cbrt(0.75 * ball);
      return body;
    }
    body.touches.clear();
    for (Index side = 0; side < 2 && all_.image != nullptr; ++side) {
      if (line_.free(side)) add_touches(side, body.touches);
    }
    sharpen_corners(line_, kCornerReach * (breadth_ + ruler_.coarsest()),
                    [&](const Position& x) { return !astray(x); });
    return body;
  }

 private:
  double pixel_size() const { return ruler_.spacing[0] * ruler_.spacing[1] * ruler_.spacing[2]; }
  double across() const { return static_cast<double>(ruler_.ndim - 1); }
  Index most_unsure() const { return floor_index(kMostShare * static_cast<double>(line_.size())); }

  void respace() {
    line_.respace(std::max(pitch_, radius_ / 3));
    step_ = line_.length() / static_cast<double>(line_.size() - 1) + 1e-9;
  }

  /// A thin line may lie beside its pixels, but no further.
  bool astray(const Position& x) const {
    return all_.mask.at(x) != line_.label && all_.mask.share(line_.label, x) < 0.15;
  }

  /// Where the course of least bending would leave the object, the line keeps to its own.
  void smooth() {
    const auto blur = [&](const Bead& bead, Index axis) {
      return kBlur * all_.smoothing.bandwidth(std::max(breadth_, bead.radius),
                                              std::max(pitch_, ruler_.spacing[axis]));
    };
    std::vector<Bead> before = line_.beads;
    line_.smooth(ruler_, blur);
    bool strayed = false;
    // A cap may run out of the object, and is then cut back.
    std::array<Index, 2> caps{};
    for (const Index side : {0, 1}) {
      while (line_.free(side) && caps[side] < line_.size() && !line_.from(side, caps[side]).sure)
        ++caps[side];
    }
    for (Index i = caps[0]; i < line_.size() - caps[1]; ++i) {
      if (!before[i].sure && astray(line_.beads[i].x) && !astray(before[i].x))
        strayed = before[i].sure = true;
    }
    if (!strayed) return;
    line_.beads = std::move(before);
    line_.smooth(ruler_, blur);
  }

  void centre() {
    for (Index k = 0; k < line_.size(); ++k) {
      const Node node = trail_[k];
      if (!all_.bordered[node])
        line_.beads[k].radius = std::max(line_.beads[k].radius, all_.territories.extents[node] + 0.5);
    }
    breadth_ = radius_ = line_.median_radius();
    pitch_ = std::max({1.0, line_.length() / static_cast<double>(line_.size()) / 1.5, ruler_.coarsest() / 8});
    respace();
    doubt_hooks();
    smooth();
    bool settled = false;
    for (Index round = 0;; ++round) {
      for (const Index side : {0, 1}) {
        if (line_.free(side)) reach_end(side);
      }
      respace();
      const std::vector<Slice> slices = sliced();
      doubt_ends(slices);
      measure(slices);
      radius_ = line_.median_radius();
      if (doubt_merging()) measure(slices);
      if (settled || round == kMostRounds) return;
      const std::vector<Bead> before = line_.beads;
      move_to(slices, before);
      smooth_past_swellings();
      settled = true;
      for (Index i = 0; i < line_.size() && settled; ++i) {
        const Position move = line_.beads[i].x - before[i].x;
        settled = squared(move) - square(dot(move, line_.way(i))) < square(kSettled);
      }
    }
  }

  /// The nearest bead that a walk from `bead` comes to.
  Index nearest(const Position& x, Index bead) const {
    const Index last = line_.size() - 1;
    double least = squared(x - line_.beads[bead].x);
    for (const Index way : {1, -1}) {
      for (;;) {
        const Index next = line_.closed ? (bead + way + last) % last : bead + way;
        if (next < 0 || next > last || !(squared(x - line_.beads[next].x) < least)) break;
        least = squared(x - line_.beads[bead = next].x);
      }
    }
    return bead;
  }

  /// Calls `visit(node, nearest bead)`. The walk starts at the same share of the way, lest it stop at a bend.
  template <class Visit>
  void each_node(const Visit& visit) const {
    Index bead = 0;
    for (Index k = 0; k < length(trail_); ++k) {
      const Position x = all_.skeleton.place(trail_[k]);
      const Index even = nearest(x, k * (line_.size() - 1) / std::max<Index>(1, length(trail_) - 1));
      bead = nearest(x, bead);
      if (squared(x - line_.beads[even].x) < squared(x - line_.beads[bead].x)) bead = even;
      visit(k, bead);
    }
  }

  /// Calls `visit(place, nearest bead)`.
  template <class Visit>
  void each_pixel(const Visit& visit) const {
    each_node([&](Index k, Index bead) {
      if (k % 1024 == 1023) checkpoint();
      if (all_.holders[trail_[k]] != &trail_ || (k > 0 && trail_[k] == trail_[0])) return;
      for (const Voxel voxel : all_.territories.of(trail_[k])) {
        const Position x = all_.skeleton.box.place(voxel);
        visit(x, nearest(x, bead));
      }
    });
  }

  void doubt(Index side, Index count) {
    for (Index i = 0; i < std::min(count, most_unsure()); ++i) line_.from(side, i).sure = false;
  }

  /// At a blunt end a skeleton hooks into a corner. That is within the largest disc which nearly covers its
  /// tip.
  void doubt_hooks() {
    for (Index side = 0; side < 2; ++side) {
      for (Index i = 1; i < most_unsure() && line_.free(side); ++i) {
        const Bead& bead = line_.from(side, i);
        if (norm(bead.x - line_.from(side, 0).x) < std::sqrt(across() + 1.5) * (bead.radius - 0.5))
          doubt(side, i);
      }
    }
  }

  /// The number of its beads.
  Index cap_at(Index side, const std::vector<Slice>& slices) const {
    const auto count = [&](Index i) { return slices[side == 0 ? i : line_.size() - 1 - i].count; };
    const Index most = std::min(most_unsure(), 2 + floor_index(kLongestCap * breadth_ / step_));
    double full = 0;
    for (Index i = most; i < 2 * most; ++i) full += count(i) / static_cast<double>(most);
    Index best = 0;
    double worst = 0;
    double lacking = 0;
    for (Index i = 0; i < most; ++i) {
      lacking += kFullSection * full - count(i);
      if (lacking > worst) best = i;
      worst = std::max(worst, lacking);
    }
    return best + 2 + floor_index(breadth_ / 3 / step_);
  }

  /// In a cap or a junction, the pixels' centroid is not the line's.
  void doubt_ends(const std::vector<Slice>& slices) {
    for (Bead& bead : line_.beads) bead.sure = true;
    if (line_.closed) return;
    std::array<Index, 2> counts{1, 1};
    std::vector<Index> beads;
    if (!line_.free(0) || !line_.free(1)) each_node([&](Index /*k*/, Index bead) { beads.push_back(bead); });
    for (const Index side : {0, 1}) {
      if (line_.free(side)) counts[side] = cap_at(side, slices);
      for (Index i = 0; !line_.free(side) && i < length(beads); ++i) {
        const Index k = side == 0 ? i : length(beads) - 1 - i;
        if (!all_.bordered[trail_[k]]) break;
        counts[side] =
            2 + floor_index(radius_ / 2 / step_) + (side == 0 ? beads[k] : line_.size() - 1 - beads[k]);
      }
      doubt(side, counts[side]);
    }
  }

  /// Before a shallow fork, the two lines are still one wide one. Returns whether that is so at either end.
  bool doubt_merging() {
    bool some = false;
    for (Index side = 0; side < 2; ++side) {
      for (Index i = 0; line_.hubs[side] >= 0 && i < most_unsure(); ++i) {
        Bead& bead = line_.from(side, i);
        if (bead.radius < kUsual * radius_ + 0.1 ||
            static_cast<double>(i) * step_ > kLongestSwelling * radius_)
          break;
        some = some || bead.sure;
        bead.sure = false;
      }
    }
    return some;
  }

  /// Lengthens or shortens a free end, straight to where the object ends.
  void reach_end(Index side) {
    Index root = std::min(most_unsure(), 1 + floor_index(radius_ / 2 / step_));
    while (root < most_unsure() && !line_.from(side, root).sure && astray(line_.from(side, root).x)) ++root;
    const Position start = line_.from(side, root).x;
    const Position tip = line_.from(side, 0).x;
    const Position way = unit(tip - start);
    if (squared(way) == 0) return;
    // A thin line may lie beside its pixels, so it runs at least as far as its skeleton.
    const Position last = all_.skeleton.place(side == 0 ? trail_[0] : trail_.back());
    double reach = std::max(0.0, dot(last - start, way));
    double pixel = 0;
    for (Index a = 0; a < 3; ++a) pixel += square(way[a]) * ruler_.spacing[a];
    const double stride = std::max(pixel, radius_ / 2) / 4;
    const auto inside = [&](double at) { return all_.mask.share(line_.label, start + at * way) - 0.5; };
    const double farthest = reach;
    const bool beside = norm(start + reach * way - last) < 1.5 * ruler_.coarsest();
    while (reach > stride && !beside && astray(start + reach * way)) reach -= stride;
    double before = inside(reach);
    if (before <= 0 && reach == farthest) reach += pixel / 2;
    for (Index k = 0; before > 0 && k < 256; ++k) {
      const double after = inside(reach + stride);
      reach += after > 0 ? stride : stride * before / (before - after);
      before = after;
    }
    const Bead end{start + reach * way, line_.from(side, root).radius, false};
    Index drop = 1;
    while (drop < root && dot(line_.from(side, drop).x - end.x, way) > -0.1) ++drop;
    const auto begin = side == 0 ? line_.beads.begin() : line_.beads.end() - drop;
    line_.beads.insert(line_.beads.erase(begin, begin + drop), end);
    line_.ends[side] = ruler_.holds(ruler_.nearest(end.x + (pixel / 2) * way)) ? End::kFaded : End::kBoundary;
  }

  std::vector<Slice> sliced() const {
    const Index last = line_.size() - 1;
    std::vector<Position> ways(last + 1);
    for (Index i = 0; i <= last; ++i) ways[i] = line_.way(i);
    std::vector<Slice> slices(last + 1);
    each_pixel([&](const Position& x, Index bead) {
      const Position gap = x - line_.beads[bead].x;
      const double along = dot(gap, ways[bead]);
      const Position offset = gap - along * ways[bead];
      const auto add = [&](Index to, double weight) {
        Slice& slice = slices[line_.closed ? (to + last) % last : std::clamp<Index>(to, 0, last)];
        slice = {slice.count + weight, slice.offset + weight * offset,
                 slice.squares + weight * squared(offset)};
      };
      const double share = std::min(std::abs(along) / step_, 0.5);
      add(bead, 1 - share);
      add(bead + (along > 0 ? 1 : -1), share);
    });
    if (line_.closed) slices.back() = slices.front();
    return slices;
  }

  /// The radii, from the area of the sure sections nearby.
  void measure(const std::vector<Slice>& slices) {
    Vector sums(slices.size());
    Vector weights(slices.size());
    for (Index i = 0; i < length(slices); ++i) {
      weights[i] = line_.beads[i].sure ? 1 : 1e-12;
      sums[i] = weights[i] * slices[i].count;
    }
    // A thin line takes a long stretch to show its width between whole pixels.
    const double reach = std::max(radius_ / 4, ruler_.coarsest() * std::max(1.0, 3.5 - radius_ / 2));
    for (Vector* series : {&sums, &sums, &weights, &weights}) spread_out(*series, reach / step_);
    for (Index i = 0; i < length(slices); ++i) {
      const double area = sums[i] / weights[i] * pixel_size() / step_;
      line_.beads[i].radius = ruler_.ndim == 2 ? area / 2 : std::sqrt(area / std::numbers::pi);
    }
  }

  void move_to(const std::vector<Slice>& slices, const std::vector<Bead>& before) {
    Vector variances;
    const Index last = line_.size() - 1;
    for (Index i = 0; i <= last; ++i) {
      const Slice& slice = slices[i];
      if (!before[i].sure || slice.count == 0) continue;
      // Sections that hold few pixels move less, so that each pixel has the same say.
      const double usual = (ruler_.ndim == 2 ? 2 : std::numbers::pi * before[i].radius) * before[i].radius;
      const double inverse = 1 / std::max(slice.count, usual * step_ / pixel_size());
      // The outer side of a bend holds more pixels, which would pull the line outwards.
      const double variance =
          std::max(0.0, slice.squares / slice.count - squared(slice.offset) / square(slice.count)) / across();
      const Position bend =
          before[i > 0 ? i - 1 : last - 1].x + before[i < last ? i + 1 : 1].x - 2 * before[i].x;
      // Round a corner the sections fan out and overlap, and show no middle.
      if (norm(bend) / square(step_) * before[i].radius > kTightest &&
          before[i].radius > 2 * ruler_.coarsest())
        continue;
      const double inwards = std::min(variance * norm(bend) / square(step_), std::sqrt(variance) / 2);
      line_.beads[i].x += inverse * slice.offset + inwards * unit(bend);
      variances.push_back(variance);
    }
    if (!variances.empty())
      breadth_ = std::max(radius_, std::sqrt((across() + 2) * median(std::move(variances))));
  }

  /// A bulge on one side, such as an aneurysm, does not turn the line, if there is a way straight past it.
  void smooth_past_swellings() {
    Vector radii(line_.beads.size());
    std::ranges::transform(line_.beads, radii.begin(), &Bead::radius);
    if (std::ranges::max(radii) < kSwollen * std::ranges::min(radii) + 0.5) return smooth();
    const Index reach = 1 + floor_index(kLongestSwelling / 2 * radius_ / step_);
    const Vector usual = running(running(radii, reach, std::ranges::min), reach, std::ranges::max);
    for (Index begin = 1, end = 1; begin < line_.size(); begin = ++end) {
      bool swollen = false;
      for (; end < line_.size() && radii[end] > kUsual * usual[end]; ++end)
        swollen = swollen || radii[end] > kSwollen * usual[end] + 0.5;
      if (!swollen || end == line_.size() || !line_.beads[begin - 1].sure || !line_.beads[end].sure) continue;
      const Position from = line_.beads[begin - 1].x;
      const Position to = line_.beads[end].x;
      bool clear = true;
      for (Index i = begin; i < end && clear; ++i) {
        const double share = static_cast<double>(i - begin + 1) / static_cast<double>(end - begin + 1);
        clear = all_.mask.at(from + share * (to - from)) == line_.label;
      }
      for (Index i = begin; i < end && clear; ++i) line_.beads[i].sure = false;
    }
    smooth();
  }

  /// How many times as far the pixels spread along the line as across it.
  double aspect() const {
    const Position sides = ruler_.spacing;
    const Position way = line_.way(line_.size() / 2);
    const Position pixel{{way[0] * sides[0], way[1] * sides[1], way[2] * sides[2]}};
    // Sums of the place along the line, of its square, and of the squared distance from the line.
    std::array<double, 3> sums{};
    each_pixel([&](const Position& x, Index bead) {
      const Position gap = x - line_.beads[bead].x;
      const double ahead = dot(gap, line_.way(bead));
      const double along = static_cast<double>(bead) * step_ + ahead;
      sums = {sums[0] + along, sums[1] + square(along), sums[2] + squared(gap) - square(ahead)};
    });
    const auto count = static_cast<double>(count_);
    const double own = squared(sides) - static_cast<double>(ruler_.first_axis());
    const double along = sums[1] / count - square(sums[0] / count) + squared(pixel) / 12;
    return std::sqrt(along * across() / (sums[2] / count + (own - squared(pixel)) / 12));
  }

  /// Calls `visit(code, step)` for each neighbour of a pixel that is not of this object.
  template <class Visit>
  void each_stranger(const Position& x, const Visit& visit) const {
    for (const Cell& cell : ruler_.around) {
      const Position step = ruler_.place(cell);
      if (all_.mask.at(x + step) != line_.label) visit(all_.image->at(x + step), step);
    }
  }

  /// The surface by an end counts as far as it faces forwards, so that the line's sides cancel.
  void add_touches(Index side, std::vector<Touch>& touches) const {
    const Position tip = line_.from(side, 0).x;
    const Index reach =
        std::min(line_.size() / 2, 1 + floor_index((kLongestWedge * radius_ + ruler_.coarsest()) / step_));
    const double longest =
        std::min(kLongestTouch * radius_ + ruler_.coarsest(), kTouchShare * line_.length());
    struct Contact {
      double cover = 0;
      /// Along the line, from the tip.
      double first = kInfinity, last = 0;
    };
    std::map<Code, Contact> contacts;
    double whole = 0;
    each_pixel([&](const Position& x, Index bead) {
      const Index count = side == 0 ? bead : line_.size() - 1 - bead;
      const double along = static_cast<double>(count) * step_;
      if (count > reach && along > longest + 2 * (step_ + ruler_.coarsest())) return;
      const Position way = (count > reach ? 0.0 : side == 0 ? -1.0 : 1.0) * line_.way(bead);
      each_stranger(x, [&](Code code, const Position& step) {
        Contact& contact = contacts[code];
        contact = {contact.cover + dot(way, step) / squared(step), std::min(contact.first, along),
                   std::max(contact.last, along)};
        whole += dot(way, step) / squared(step);
      });
    });
    for (const auto& [code, contact] : contacts) {
      const bool brief = contact.first < radius_ + ruler_.coarsest() && contact.last < longest;
      if (code != Runs::kGround && code != line_.label && (brief || contact.cover > kLeastCover * whole))
        touches.push_back({side, code, tip});
    }
  }

  std::vector<Touch> touches_all_round() const {
    std::map<Code, std::pair<Position, double>> sums;
    each_pixel([&](const Position& x, Index /*bead*/) {
      each_stranger(x, [&](Code code, const Position& step) {
        if (code != Runs::kGround) sums[code] = {sums[code].first + x + 0.5 * step, sums[code].second + 1};
      });
    });
    std::vector<Touch> touches;
    touches.reserve(sums.size());
    for (const auto& [code, sum] : sums) touches.push_back({0, code, (1 / sum.second) * sum.first});
    return touches;
  }

  const Centring& all_;
  const Ruler& ruler_;
  const Trail& trail_;
  Line& line_;
  Index count_ = 0;
  /// The line's usual radius, and the length between its beads.
  double radius_ = 1;
  double step_ = 1;
  /// About the length of its pixels along it, under which it can show no detail.
  double pitch_ = 1;
  /// The same as the radius for a round section, and more for a flat one.
  double breadth_ = 1;
};

}  // namespace

Body Centring::operator()(const Trail& trail, Line& line) const { return Centrer(*this, trail, line).body(); }

}  // namespace stableridge::core
