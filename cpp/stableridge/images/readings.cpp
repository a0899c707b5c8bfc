#include "stableridge/images/readings.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/skeleton/voxels.hpp"

namespace stableridge::core {
namespace {

/// A wild pixel is so many spans from the background, and so many times as far as most of its neighbours.
constexpr double kWildSpans = 4;
constexpr double kWildFactor = 10;
/// In the deviations of a line as a level shows it. Its flanks are on the ground.
constexpr double kFlank = 2.5;
/// A body is looked for at so many times a line's width.
constexpr double kBody = 3;
/// The level that measures a line shows it so many times as wide.
constexpr double kMeasured = 1.1;
/// In bandwidths. A score is the mean over this length, and a line has its full height this far from its end.
constexpr double kScoreBlur = 2;
constexpr double kInside = 3;

/// The unit vector across a way along which the kernel is narrowest, in a plane or a solid.
Point sharpest_across(const Level& level, const Point& way) {
  if (way.size() == 2) return {std::array{-way[1], way[0]}.data(), 2};
  const double* deviations = level.deviations.data();
  const Index deep = std::max_element(deviations, deviations + 3) - deviations;
  Point across(3);
  across[(deep + 1) % 3] = -way[(deep + 2) % 3];
  across[(deep + 2) % 3] = way[(deep + 1) % 3] + 1e-9;
  return across.unit();
}

void cut_end(const Levels& levels, const Arc& arc, Strand& curve) {
  const Space& space = levels[0]->space();
  const double h = curve[0].h;
  Vector inside;
  for (Index i = arc.walked(0, kInside * h); i <= arc.walked(0, 2 * kInside * h); ++i)
    inside.push_back(curve[i].excess);
  const double half = median(std::move(inside)) / 2;
  Index first = 0;
  while (first + 3 < curve.size() && curve[first + 1].junction < 0 && arc.position(first) < kInside * h / 2 &&
         curve[first].excess < half)
    ++first;
  Station& tip = curve[first];
  tip.way = direction(space, tip.x, curve[arc.walked(first, kInside * h)].x).times(-1);
  // In a small image, a wide kernel takes the line's own shape for noise. Smoothing cannot really add any.
  if (const auto finest = levels[levels.size() - 2]->gauge(); finest->read(tip.x.data()))
    tip.noise = std::min(tip.noise, finest->noise);
  tip.sill = tip.height - tip.excess + std::max(tip.excess / 2, half);
  curve.stations.erase(curve.stations.begin(), curve.stations.begin() + first);
}

}  // namespace

std::shared_ptr<Pixels> tamed(const Pixels& pixels, const UsualRange& range) {
  const double bound = kWildSpans * range.span;
  if (!(pixels.largest > bound)) return nullptr;
  const Cell& shape = pixels.shape;
  const Ruler ruler(pixels.extents(), pixels.steps());
  std::vector<std::pair<Index, double>> mended;
  Vector around;
  for (Index i = 0; i < pixels.size(); ++i) {
    const double size = std::abs(pixels.excess(i));
    if (!(size > bound)) continue;
    const Cell cell{i / shape[2] / shape[1], i / shape[2] % shape[1], i % shape[2]};
    around.assign(1, pixels.excess(i));
    for (const Cell& step : ruler.around) {
      if (!ruler.holds({cell[0] + step[0], cell[1] + step[1], cell[2] + step[2]})) continue;
      const double value = pixels.excess(i + (step[0] * shape[1] + step[1]) * shape[2] + step[2]);
      if (!std::isnan(value)) around.push_back(value);
    }
    // Itself, and one other. A pixel of a thin line has two.
    if (std::ranges::count_if(around, [&](double value) { return kWildFactor * std::abs(value) > size; }) <=
        2)
      mended.emplace_back(i, around.size() > 4 ? median(around) : 0.0);
  }
  if (mended.empty()) return nullptr;
  const auto copy = [&]<class T>(std::vector<T>& values) {
    const auto put = [&](Index i, double excess) { values[i] = static_cast<T>(excess + pixels.background); };
    for (Index i = 0; i < length(values); ++i) put(i, pixels.excess(i));
    for (const auto& [i, excess] : mended) put(i, excess);
    return values.data();
  };
  if (pixels.floats == nullptr) {
    Vector values(pixels.size());
    return std::make_shared<Pixels>(copy(values), pixels.extents(), pixels.steps());
  }
  const auto values = std::make_shared<std::vector<float>>(pixels.size());
  return std::make_shared<Pixels>(copy(*values), values, pixels.extents(), pixels.steps(), false);
}

void read_along(const Levels& levels, Strand& curve) {
  const Space& space = levels[0]->space();
  const Arc arc(space, curve);
  const std::vector<Point> places = curve.places();
  std::vector<std::unique_ptr<Gauge>> gauges(levels.size());
  Vector strengths(curve.size(), kNaN);
  for (Index i = 0; i < curve.size(); ++i) {
    Station& at = curve[i];
    const Level& level = *levels[at.level];
    if (!gauges[at.level]) gauges[at.level] = level.gauge();
    Gauge& gauge = *gauges[at.level];
    at.way = heading(space, places, arc, i, at.h);
    at.error = at.h;
    at.spread = hypotenuse(kMeasured * at.width / kFullWidth, levels.back()->bandwidth());
    if (!gauge.read(at.x.data())) continue;
    const Point across = sharpest_across(level, at.way);
    // The Hessian is in the kernel's deviations.
    const Point normal = across.times(level.deviations).unit();
    double bend = 0;
    for (Index a = 0, d = space.ndim(); a < d; ++a)
      bend -= normal[a] * dot(&gauge.hessian[a * d], normal.data(), d);
    const double spread = hypotenuse(norm(across.times(level.deviations)), at.width / kFullWidth);
    std::array flanks{-kFlank * spread, kFlank * spread, -kBody * kFlank * spread, kBody * kFlank * spread};
    gauge.estimate_heights(at.x.data(), across.data(), std::array(flanks), flanks.data());
    at.noise = gauge.noise;
    at.height = gauge.height;
    at.excess = std::max(gauge.height - (flanks[0] + flanks[1]) / 2, 1e-3 * gauge.noise);
    // The map draws a line through a body as thin as it is elsewhere.
    if (gauge.height - std::max(flanks[2], flanks[3]) > 2 * at.excess + kBody * gauge.noise)
      at.spread *= kBody;
    strengths[i] = bend / (kBendNoise * gauge.noise);
  }
  strengths = smoothed(curve, arc, std::move(strengths), kScoreBlur * median(curve.values(&Station::h)));
  for (Index i = 0; i < curve.size(); ++i) {
    Station& at = curve[i];
    at.score = at.strength = std::fmax(0.0, strengths[i]);
    at.error = at.h / std::numbers::sqrt2 / std::max(kBendNoise * at.strength, 1.0);
  }
  for (Index side = 0; side < 2 && !curve.closed; ++side, curve.reverse()) {
    if (curve.ends[0] == End::kFaded) cut_end(levels, Arc(space, curve), curve);
  }
}

}  // namespace stableridge::core
