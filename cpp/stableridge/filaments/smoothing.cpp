#include "stableridge/filaments/smoothing.hpp"

#include <utility>

namespace stableridge::core {
namespace {

/// A window is two boxes, one after the other. Each reaches this many deviations either way.
constexpr double kBox = 1.224744871391589;

/// The window around each station. A closed strand is laid out three times over, so that it has no ends.
class Window {
 public:
  Window(const Strand& strand, const Arc& arc, double deviation, bool centred)
      : unit(kBox * (strand.closed ? std::min(deviation, arc.total() / 5) : deviation)) {
    const Index n = strand.size();
    first = strand.closed ? n : 0;
    for (Index lap = strand.closed ? -1 : 0; lap <= (strand.closed ? 1 : 0); ++lap) {
      for (Index i = 0; i < n; ++i)
        places_.push_back((arc.position(i) + static_cast<double>(lap) * arc.total()) / unit);
    }
    boxes_.resize(places_.size());
    std::array<Index, 2> steps{};
    for (Index i = 0; i < size(); ++i) {
      const std::array rooms{places_[i] - places_.front(), places_.back() - places_[i]};
      for (const Index side : {0, 1}) {
        const double reach = std::min(1.0, centred ? std::min(rooms[0], rooms[1]) / 2 : rooms[side]);
        const double place = places_[i] + (side == 0 ? -reach : reach);
        Index& step = steps[side];
        while (step + 2 < size() && places_[step + 1] < place) ++step;
        const double beyond = place - places_[step];
        boxes_[i].sides[side] = {step, beyond,
                                 square(beyond) / (2 * (places_[step + 1] - places_[step]) + 1e-300)};
        boxes_[i].size += reach;
      }
    }
  }

  Index size() const { return length(places_); }

  /// Takes the series as straight between the stations.
  void smooth(Vector& series) {
    sums_.resize(series.size());
    means_.resize(series.size());
    for (Index round = 0; round < 2; ++round, series.swap(means_)) {
      for (Index i = 1; i < size(); ++i)
        sums_[i] = sums_[i - 1] + (places_[i] - places_[i - 1]) * (series[i] + series[i - 1]) / 2;
      const auto integral = [&](const Side& to) {
        return sums_[to.step] + to.beyond * series[to.step] +
               to.ramp * (series[to.step + 1] - series[to.step]);
      };
      for (Index i = 0; i < size(); ++i) {
        const Box& box = boxes_[i];
        means_[i] =
            box.size > 1e-3 ? (integral(box.sides[1]) - integral(box.sides[0])) / box.size : series[i];
      }
    }
  }

  /// The reach of a whole box, and where the strand's own stations begin.
  double unit;
  Index first;

 private:
  /// The step in which a box ends, and the weights there of the series and of its change.
  struct Side {
    Index step;
    double beyond, ramp;
  };
  struct Box {
    std::array<Side, 2> sides;
    double size;
  };

  Vector places_, sums_, means_;
  std::vector<Box> boxes_;
};

}  // namespace

Vector smoothed(const Strand& strand, const Arc& arc, Vector values, double deviation) {
  if (!(arc.total() > 0)) return values;
  Window window(strand, arc, deviation, false);
  Vector sums;
  Vector known;
  while (length(sums) < window.size()) {
    for (const double value : values) {
      known.push_back(std::isnan(value) ? 0.0 : 1.0);
      sums.push_back(std::isnan(value) ? 0.0 : value);
    }
  }
  window.smooth(sums);
  window.smooth(known);
  for (Index i = 0; i < strand.size(); ++i) {
    if (known[window.first + i] > 1e-6) values[i] = sums[window.first + i] / known[window.first + i];
  }
  return values;
}

std::array<std::vector<Point>, 2> smoothed_places(const Space& space, const Strand& strand, const Arc& arc,
                                                  double deviation) {
  const Index n = strand.size();
  const Space& flat = space.flat();
  std::vector<Point> given(n, Point(flat.ndim()));
  for (Index i = 0; i < n; ++i) {
    space.plain() ? void(given[i] = strand[i].x) : space.embed(strand[i].x.data(), given[i].data());
  }
  std::array places{given, given};
  if (arc.total() > 0) {
    Window window(strand, arc, deviation, true);
    Vector course(window.size());
    Vector series;
    for (Index a = 0; a < flat.ndim(); ++a) {
      for (Index k = 1, i = 0; k < window.size(); ++k) {
        const double before = given[std::exchange(i, i + 1 < n ? i + 1 : 0)][a];
        course[k] = course[k - 1] + flat.nearest_image(given[i][a] - before, a) / window.unit;
      }
      series = course;
      for (std::vector<Point>& some : places) {
        window.smooth(series);
        for (Index i = 0; i < n; ++i)
          some[i][a] += window.unit * (series[window.first + i] - course[window.first + i]);
      }
    }
  }
  for (Index k = 0; k < 2 * n && !space.plain(); ++k) {
    Point& place = places[k / n][k % n];
    const Point embedded = std::exchange(place, Point(space.ndim()));
    space.lift(embedded.data(), place.data());
  }
  return places;
}

void spread_out(Vector& series, double places) {
  const double keep = std::exp(-1 / places);
  const Vector own = series;
  for (const Index way : {1, -1}) {
    double sum = 0;
    for (Index k = 0; k < length(own); ++k) {
      const Index i = way > 0 ? k : length(own) - 1 - k;
      series[i] += sum;
      sum = keep * (sum + own[i]);
    }
  }
}

void smooth(Vector& series, Index rounds) {
  for (Index round = 0; round < rounds; ++round) {
    double before = series.front();
    double here = before;
    for (Index i = 0; i + 1 < length(series); ++i) {
      const double after = series[i + 1];
      series[i] = (before + after) / 4 + here / 2;
      before = std::exchange(here, after);
    }
    series.back() = (before + here) / 4 + here / 2;
  }
}

}  // namespace stableridge::core
