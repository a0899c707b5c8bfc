#include "stableridge/api/paths.hpp"

#include "stableridge/base/messages.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/route.hpp"
#include "stableridge/images/pyramid.hpp"
#include "stableridge/network/graft.hpp"

namespace stableridge::core {
namespace {

/// Under this score the data show no line, and so no width.
constexpr double kUnseen = 1.5;

}  // namespace

Strands with_path(const Layout& layout, const Source& source, const PathRequest& request) {
  const Chart* chart = source.chart();
  const Space& space = source.searched_space();
  const Index d = space.ndim();
  const auto lifted = [&](const Point& x) {
    Point own = Point(x).add(1, request.corner);
    if (chart != nullptr) chart->lift(x.data(), own.data());
    return own;
  };
  std::vector<Point> points;
  double whole = 0;
  for (Index i = 0; i < request.points.count; ++i) {
    Point x = Point(request.points[i], d).minus(request.corner);
    chart != nullptr ? chart->embed(request.points[i], x.data()) : space.wrap(x.data());
    const double apart = points.empty() ? 0.0 : distance(space, points.back(), x);
    if (points.empty() || apart > 0) points.push_back(x);
    whole += apart;
  }
  require(whole > 1e-290 && whole < 1e290, "points must be at two or more different places");

  const auto pixels = source.pixels();
  const Levels levels = pixels ? levels_of(pixels, pixel_rungs(pixels->extents(), pixels->steps(), {}))
                               : source.levels(route_bandwidths(whole));
  Graft graft(layout, lifted(points[0]), 3 * whole);
  // An image's last level only measures.
  Strand path = route_through(levels, length(levels) - (pixels ? 1 : 0), points,
                              [&](const Point& x) { return graft.taken(lifted(x)); });
  const bool unseen = median(path.values(&Station::score)) < kUnseen;
  const double stretch = chart != nullptr ? std::exp(chart->log_stretch()) : 1.0;
  for (Station& at : path.stations) {
    at.x = lifted(at.x);
    at.density *= stretch;
    at.contrast *= stretch;
    if (const double width = unseen ? graft.width_near(at.x) : kNaN; width > 0) at.width = width;
    if (request.label > 0) std::tie(at.score, at.contrast) = std::pair(kInfinity, 1.0);
  }
  return std::move(graft).with(std::move(path), request.label);
}

}  // namespace stableridge::core
