#include "stableridge/filaments/route.hpp"

#include <numbers>
#include <queue>

#include "stableridge/base/cell_table.hpp"
#include "stableridge/base/messages.hpp"
#include "stableridge/base/statistics.hpp"
#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/filaments/smoothing.hpp"
#include "stableridge/geometry/linear_algebra.hpp"

namespace stableridge::core {
namespace {

// Lengths are in bandwidths.
/// A route is at least and at most so long.
constexpr double kShortest = 3;
constexpr double kLongest = 600;
/// The step of the lattice on which the way is sought, and the most nodes that one leg may visit.
constexpr double kStep = 0.7;
constexpr Index kMostNodes = 60000;
/// Off any line, a length costs so many times what it does on one. A known line counts for at most the second
/// share of one, so that a gap is closed and not gone round.
constexpr double kOffLine = 8;
constexpr double kKnownShare = 0.45;
/// A point may be this far from its line.
constexpr double kRough = 2;
/// A bend is sure by what is left of it after so many deviations, and this share of the slope across.
constexpr double kSure = 2;
constexpr double kSlope = 0.5;
/// Beyond three dimensions the chord is drawn to the ridge in so many rounds.
constexpr Index kRounds = 40;

/// What one level shows of lines.
class Reader {
 public:
  explicit Reader(const Level& level)
      : level_(level),
        space_(level.space()),
        gauge_(level.gauge()),
        eigen_(space_.ndim() * (space_.ndim() + 1)) {}

  /// How far a place bends as a crest does. An edge bends too, but it slopes. 0 where it is undefined.
  double crest(const Point& x) {
    noise = along = 0;
    if (!gauge_->read(x.data())) return 0;
    const Index d = x.size();
    algebra_.symmetric_eigen(gauge_->hessian.data(), d, eigen_.data(), &eigen_[d]);
    double slope = 0;
    for (Index j = 1; j < d; ++j)
      slope = hypotenuse(slope, dot(gauge_->gradient.data(), &eigen_[d + j * d], d));
    noise = std::fmax(0.0, kBendNoise * gauge_->noise);
    along = std::abs(eigen_[0]);
    return std::max(0.0, -eigen_[1] - kSlope * slope);
  }

  /// The way between two points, without the first. Empty if it is too far to seek.
  std::vector<Point> leg(const Point& from, const Point& to, const Taken& taken) {
    return space_.ndim() > 3 ? drawn_chord(from, to) : cheapest_way(from, to, taken);
  }

  /// At the last place: the deviation of a bend, if the level knows it, and the bend along the crest.
  double noise = 0;
  double along = 0;

 private:
  Point node(const Point& origin, const Cell& cell) const {
    Point step(space_.ndim());
    for (Index a = 0; a < step.size(); ++a)
      step[a] = kStep * level_.deviations[a] * static_cast<double>(cell[a]);
    return moved(space_, origin, 1, step);
  }

  /// That of the line by the two points, or along the chord between them.
  double usual_crest(const Point& from, const Point& to) {
    const auto reach = static_cast<Index>(kRough / kStep);
    const Index deep = space_.ndim() == 3 ? reach : 0;
    std::array<double, 2> best{};
    for_cells({-reach, -reach, -deep}, {reach, reach, deep}, [&](const Cell& cell) {
      best = {std::max(best[0], crest(node(from, cell))), std::max(best[1], crest(node(to, cell)))};
    });
    return std::max({std::min(best[0], best[1]), std::max(best[0], best[1]) / 8, 1e-300});
  }

  /// By A*, on a lattice that starts at the first point.
  std::vector<Point> cheapest_way(const Point& from, const Point& to, const Taken& taken) {
    const double usual = usual_crest(from, to);
    struct Node {
      double price, cost = kInfinity, ahead;
      Index parent = -1;
    };
    CellTable cells;
    std::vector<Node> nodes;
    const auto find = [&](const Cell& cell) {
      const Index id = cells.insert(cell);
      if (id < length(nodes)) return id;
      const Point x = node(from, cell);
      double share = std::min(1.0, crest(x) / usual);
      if (share > kKnownShare && taken(x)) share = kKnownShare;
      nodes.push_back({kOffLine / (1 + (kOffLine - 1) * square(share)), kInfinity, distance(space_, x, to)});
      return id;
    };
    using Entry = std::pair<double, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
    find({});
    nodes[0].cost = 0;
    waiting.emplace(nodes[0].ahead, 0);
    const Index deep = space_.ndim() == 3 ? 1 : 0;
    for (Index count = 0; length(nodes) < kMostNodes; ++count) {
      if (count % 256 == 0) checkpoint();
      const double bound = waiting.top().first;
      const Index id = waiting.top().second;
      waiting.pop();
      if (bound > nodes[id].cost + nodes[id].ahead) continue;
      const Cell cell = cells.cells()[id];
      if (norm(offset(space_, node(from, cell), to).over(level_.deviations)) < 1.3 * kStep) {
        std::vector<Point> way{to};
        for (Index k = nodes[id].parent; k > 0; k = nodes[k].parent)
          way.push_back(node(from, cells.cells()[k]));
        return {way.rbegin(), way.rend()};
      }
      for_cells({-1, -1, -deep}, {1, 1, deep}, [&](const Cell& step) {
        const Index next = find({cell[0] + step[0], cell[1] + step[1], cell[2] + step[2]});
        double apart = 0;
        for (Index a = 0; a < space_.ndim(); ++a)
          apart += square(kStep * level_.deviations[a] * static_cast<double>(step[a]));
        const double cost = nodes[id].cost + std::sqrt(apart) * (nodes[id].price + nodes[next].price) / 2;
        if (!(cost < nodes[next].cost)) return;
        nodes[next].cost = cost;
        nodes[next].parent = id;
        waiting.emplace(cost + nodes[next].ahead, next);
      });
    }
    return {};
  }

  /// The chord, with each of its points moved across it by mean shift.
  std::vector<Point> drawn_chord(const Point& from, const Point& to) {
    const double h = level_.bandwidth();
    const Index count = 2 + floor_index(distance(space_, from, to) / h);
    std::vector<Point> way;
    for (Index i = 0; i <= count; ++i)
      way.push_back(
          moved(space_, from, static_cast<double>(i) / static_cast<double>(count), offset(space_, from, to)));
    for (Index round = 0; round < kRounds; ++round) {
      checkpoint();
      for (Index i = 1; i < count; ++i) {
        const Point along = direction(space_, way[i - 1], way[i + 1]);
        // Towards the middle of its neighbours: all the way along the chord, and a little across it.
        const Point pull =
            offset(space_, way[i], way[i - 1]).add(1, offset(space_, way[i], way[i + 1])).times(0.5);
        Point step = pull.times(0.3);
        if (gauge_->read(way[i].data()))
          step.add(h / gauge_->height, Point(gauge_->gradient.data(), from.size()));
        step.add(dot(pull, along) - dot(step, along), along);
        way[i] = moved(space_, way[i], 1, step);
      }
    }
    return {way.begin() + 1, way.end()};
  }

  const Level& level_;
  const Space& space_;
  std::unique_ptr<Gauge> gauge_;
  LinearAlgebra algebra_;
  Vector eigen_;
};

/// The route on one level, and the contrast that it surely has there. It has no station if it is too far to
/// seek.
std::pair<Strand, double> route_on(const Levels& levels, Index k, const std::vector<Point>& points,
                                   const Taken& taken) {
  const Level& level = *levels[k];
  Reader reader(level);
  std::vector<Point> places{points[0]};
  for (Index i = 1; i < length(points); ++i) {
    const std::vector<Point> leg = reader.leg(points[i - 1], points[i], taken);
    if (leg.empty()) return {{}, -kInfinity};
    places.insert(places.end(), leg.begin(), leg.end());
  }
  Strand route{std::vector<Station>(places.size())};
  Vector noises;
  Vector ripples;
  for (Index i = 0; i < route.size(); ++i) {
    Station& at = route[i];
    at.x = places[i];
    at.level = k;
    at.h = level.bandwidth();
    at.spread = std::numbers::sqrt2 * at.h;
    at.bend = reader.crest(at.x);
    at.excess = 2 * at.bend;
    at.significance = kInfinity;
    noises.push_back(reader.noise);
    ripples.push_back(reader.along);
  }
  // A line does not bend along itself, so whatever does is noise.
  const double ripple = median(ripples) / kNormalMedianDeviation;
  std::array<Vector, 2> sure;  // of the new stretches, and of the known
  for (Index i = 0; i < route.size(); ++i) {
    const double noise = std::max({noises[i], ripple, 1e-3 * route[i].bend, 1e-300});
    route[i].score = route[i].bend / noise;
    sure[taken(route[i].x) ? 1 : 0].push_back(route[i].bend - kSure * noise);
  }
  const double contrast = median(sure[sure[0].size() > 2 || sure[1].empty() ? 0 : 1]);
  const auto across = static_cast<double>(level.space().ndim() - 1);
  // In many dimensions the density of a line falls fast with the bandwidth, whatever it shows.
  return {std::move(route), contrast * level.line_mass /
                                std::pow(level.bandwidth() / levels[0]->bandwidth(), std::min(across, 2.0))};
}

}  // namespace

Vector route_bandwidths(double length) {
  Vector bandwidths{length / kShortest};
  while (bandwidths.back() * kLongest > length) bandwidths.push_back(bandwidths.back() / std::numbers::sqrt2);
  return bandwidths;
}

Strand route_through(const Levels& levels, Index searched, const std::vector<Point>& points,
                     const Taken& taken) {
  const Space& space = levels[0]->space();
  double whole = 0;
  for (Index i = 1; i < length(points); ++i) whole += distance(space, points[i - 1], points[i]);
  std::vector<std::pair<Strand, double>> routes(searched, {{}, -kInfinity});
  parallel_for(searched, 1, [&](Index k) {
    if (levels[k]->bandwidth() * kShortest <= whole * (1 + 1e-9) || k + 1 == searched)
      routes[k] = route_on(levels, k, points, taken);
  });
  Strands best{std::move(std::ranges::max_element(routes, {}, &std::pair<Strand, double>::second)->first)};
  Strand& route = best[0];
  require(route.size() > 1, "the points are too far apart to trace between; give some more along the way");
  const Arc arc(space, route);
  const std::vector<Point> places = smoothed_places(space, route, arc, route[0].h)[0];
  const Vector scores = smoothed(route, arc, route.values(&Station::score), 2 * route[0].h);
  for (Index i = 0; i < route.size(); ++i) {
    route[i].x = places[i];
    route[i].score = route[i].strength = scores[i];
    route[i].error = route[i].h / std::numbers::sqrt2 / std::max(kBendNoise * scores[i], 1.0);
  }
  settle(levels, best);
  measure(levels, best[0]);
  return std::move(best[0]);
}

}  // namespace stableridge::core
