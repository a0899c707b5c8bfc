#include "stableridge/images/drafting.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/skeleton/junctions.hpp"

namespace stableridge::core {
namespace {

/// A line is settled at a bandwidth of about so many radii.
constexpr double kBandwidth = 0.75;
/// A thinner line is settled as if it had this radius, which takes fewer points, but for this share of the
/// radius of its bends.
constexpr double kLeastRadius = 2.6;
constexpr double kBendShare = 0.45;
/// It is smoothed over so many radii, or pixels if that is more. Its radii are, over so many times the
/// line's.
constexpr double kBlur = 0.5;
constexpr double kLeastBlur = 1.3;
constexpr double kRadiusBlur = 6;
/// A solid's skeleton wobbles more, and is smoothed over at least so many of its least spacings.
constexpr double kSolidBlur = 2;
/// Two lines overlap within so many times the sum of their radii. An end is within so many radii and a pixel.
constexpr double kOverlap = 1.0;
constexpr double kTipReach = 0.8;
/// In bandwidths, between the stations of a draft.
constexpr double kStep = 1;

/// A width across a line that runs this way, for each pixel of its width in the image.
double stretch_across(const Ruler& ruler, const Position& way) {
  if (ruler.ndim == 3) return Slicing(ruler.shape, ruler.spacing, 3).pixel;
  const double down = way[1] / ruler.spacing[1];
  const double across = way[2] / ruler.spacing[2];
  return ruler.spacing[1] * ruler.spacing[2] * std::max(hypotenuse(down, across), 1 / ruler.coarsest());
}

/// By a hub, the map draws lines towards each other until they are clear of each other's width. At a free
/// end, the skeleton may hook aside.
void doubt_ends(Drawing& drawing) {
  std::vector<std::vector<std::pair<Line*, Index>>> arms(drawing.hubs.size());
  for (Line& line : drawing.lines) {
    for (Index side = 0; side < 2 && !line.closed; ++side) {
      const double reach = 1 + kTipReach * line.median_radius();
      for (Index i = 0; 3 * i < line.size() && static_cast<double>(i) < reach; ++i)
        line.from(side, i).sure = false;
      if (line.hubs[side] >= 0) arms[line.hubs[side]].emplace_back(&line, side);
    }
  }
  for (const auto& meeting : arms) {
    for (const auto& [line, side] : meeting) {
      for (const auto& [other, its_side] : meeting) {
        for (Index i = 0; other != line && 3 * i < line->size() && i < other->size(); ++i) {
          const Bead& beside = other->from(its_side, i);
          Bead& bead = line->from(side, i);
          if (norm(bead.x - beside.x) > kOverlap * (bead.radius + beside.radius)) break;
          bead.sure = false;
        }
      }
    }
  }
}

void smooth_line(const Ruler& ruler, Line& line) {
  line.respace(std::max({1.0, line.median_radius() / 3, ruler.coarsest() / 8}));
  const double step = line.length() / static_cast<double>(line.size() - 1) + 1e-9;
  // In a junction, the map has the widths of the other lines too.
  Vector sums(line.size());
  Vector weights(line.size(), 1);
  for (Index i = 0; i < line.size(); ++i) {
    if (!line.beads[i].sure) weights[i] = 1e-3;
    sums[i] = weights[i] / line.beads[i].radius;
  }
  for (Vector* series : {&sums, &weights}) spread_out(*series, kRadiusBlur * line.median_radius() / step);
  for (Index i = 0; i < line.size(); ++i) line.beads[i].radius = weights[i] / sums[i];
  line.smooth(ruler, [&](const Bead& bead, Index axis) {
    // A solid's radii are within its planes, however far apart those are.
    const double pixel = ruler.spacing[axis];
    return std::max(kLeastBlur * pixel, ruler.ndim == 2 ? kBlur * bead.radius * pixel
                                                        : std::max(kBlur * bead.radius, kSolidBlur));
  });
  for (Index i = 0; i < line.size(); ++i) line.beads[i].radius *= stretch_across(ruler, line.way(i));
}

/// The rung nearest to the bandwidth that suits a radius, which is in the user's unit.
Index level_for(const Vector& rungs, double radius) {
  Index level = 0;
  while (level + 1 < length(rungs) &&
         rungs[level] / radius * (rungs[level + 1] / radius) > square(kBandwidth))
    ++level;
  return level;
}

/// That of the line's tightest few bends.
double tight_curvature(const Line& line) {
  Vector bends{1e-9};
  for (Index i = 1; i + 1 < line.size(); ++i) {
    const Position before = line.beads[i].x - line.beads[i - 1].x;
    const Position after = line.beads[i + 1].x - line.beads[i].x;
    if (line.beads[i - 1].sure && line.beads[i + 1].sure)
      bends.push_back(norm(after - before) / (squared(after) + 1e-9));
  }
  return quantile(std::move(bends), 0.9);
}

std::vector<Station> stations_of(const Ruler& ruler, const Vector& rungs, Line& line) {
  const double least = std::min(kLeastRadius, kBendShare / tight_curvature(line));
  const double thinnest = std::ranges::min(line.beads, {}, &Bead::radius).radius;
  line.respace(kStep * rungs[level_for(rungs, ruler.unit * std::max(thinnest, least))] / ruler.unit);
  // A station has its line's usual level, unless its own radius is off that by more than this factor.
  constexpr double kSticky = 1.25;
  const Index usual = level_for(rungs, ruler.unit * std::max(line.median_radius(), least));
  std::vector<Station> stations(line.size());
  for (Index i = 0; i < line.size(); ++i) {
    const double radius = ruler.unit * std::max(line.beads[i].radius, least);
    const Index level =
        std::clamp(usual, level_for(rungs, radius * kSticky), level_for(rungs, radius / kSticky));
    Station& station = stations[i];
    station.x = point_of(ruler, line.beads[i].x);
    station.way = Point(ruler.ndim);
    // In a junction, the picture's ridge is that of all the lines together.
    station.bridged = !line.beads[i].sure && !line.free(2 * i < line.size() ? 0 : 1);
    station.level = level;
    station.h = rungs[level];
    station.width = 2 * ruler.unit * line.beads[i].radius;
    station.significance = line.significance;
  }
  return stations;
}

Rejection rejection_of(const Skeleton& skeleton, const Trail& trail, double radius, const Vector& rungs,
                       double significance) {
  const Ruler& ruler = skeleton.box.ruler;
  Rejection one;
  one.middle = point_of(ruler, skeleton.place(trail[trail.size() / 2]));
  one.bandwidth = rungs[level_for(rungs, ruler.unit * radius)];
  // Longer steps do not follow the pixels' staircase.
  for (Index i = 0, last = length(trail) - 1; i < last; i += 4)
    one.length += ruler.unit * norm(skeleton.place(trail[std::min(i + 4, last)]) - skeleton.place(trail[i]));
  // A skeleton stops a radius short of a free end. A twig's host still has its links.
  for (const Node end : {trail.front(), trail.back()})
    one.length += skeleton.degree(end) == 0 ? ruler.unit * radius : 0;
  one.significance = significance;
  return one;
}

}  // namespace

Traced drafted(const Ruler& ruler, Sightings sightings, const Vector& all_rungs, const Terms& terms) {
  const Vector rungs(all_rungs.rbegin(), all_rungs.rend() - 1);  // as the levels have them
  const VoxelBox box(ruler);
  const std::vector<Evidence>& evidence = sightings.evidence;
  std::vector<float> radii(evidence.size());
  std::ranges::transform(evidence, radii.begin(), &Evidence::radius);
  Skeleton skeleton(box, std::move(sightings.voxels));
  const Judgement judgement = choose_branches(skeleton, evidence, terms);
  Traced draft{{}, {}, {all_rungs.begin() + 1, all_rungs.end()}};
  for (const auto& [trail, significance] : judgement.weak)
    draft.rejections.push_back(
        rejection_of(skeleton, trail, radii[trail[trail.size() / 2]], rungs, significance));
  const std::vector<Trail> trails = skeleton.trails();
  Drawing drawing = drawing_of(skeleton, trails, radii);
  doubt_ends(drawing);
  const Index deep = Slicing(ruler.shape, ruler.spacing, ruler.ndim).axes[0];
  parallel_for(length(trails), 64, [&](Index t) {
    for (Index i = 0; i < length(trails[t]); ++i)
      drawing.lines[t].beads[i].x[deep] += ruler.spacing[deep] * evidence[trails[t][i]].shift;
    drawing.lines[t].significance = judgement.significance[trails[t][0]];
    smooth_line(ruler, drawing.lines[t]);
  });
  const double coarse = std::sqrt(ruler.coarsest());
  for (Hub& hub : drawing.hubs)
    hub.radius = std::max(hub.radius * (ruler.ndim == 2 ? coarse : 1.0), 1.5 * coarse);
  const Room anywhere = [](const Position& /*x*/) { return true; };
  gather_forks(drawing, anywhere);
  draft.curves =
      curves_of(std::move(drawing), anywhere, [&](Line& line) { return stations_of(ruler, rungs, line); });
  return draft;
}

}  // namespace stableridge::core
