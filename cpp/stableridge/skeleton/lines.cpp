#include "stableridge/skeleton/lines.hpp"

#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// So that a short line still has a middle and two ends.
constexpr Index kLeastSteps = 6;
/// A bead that is not sure has this weight, which only holds a line that has no other.
constexpr double kUnsure = 1e-6;
/// A loop is blurred over at most this share of its length, or it would shrink.
constexpr double kLoopShare = 0.06;
/// A closed line is continued by up to so many beads, beyond which the spline feels nothing.
constexpr Index kMostLap = 400;

/// Minimises Σ weight · (new − old)² + Σ (second difference)². The matrix has five diagonals, and
/// is factored as L D Lᵀ.
void fit_spline(Vector& values, const Vector& weights) {
  const Index n = length(values);
  struct Row {
    double pivot = 0, next = 0, second = 0, value = 0;
  };
  std::vector<Row> rows(n + 2);
  const auto bend = [&](Index middle) { return middle > 0 && middle + 1 < n ? 1.0 : 0.0; };
  for (Index i = 0; i < n; ++i) {
    const Row& far = rows[i];
    const Row& near = rows[i + 1];
    Row& row = rows[i + 2];
    row.pivot = weights[i] + bend(i - 1) + 4 * bend(i) + bend(i + 1) - square(near.next) * near.pivot -
                square(far.second) * far.pivot;
    const double inverse = 1 / row.pivot;
    row.next = (-2 * (bend(i) + bend(i + 1)) - near.next * near.second * near.pivot) * inverse;
    row.second = bend(i + 1) * inverse;
    row.value = weights[i] * values[i] - near.next * near.value - far.second * far.value;
  }
  std::array<double, 2> after{};
  for (Index i = n - 1; i >= 0; --i) {
    const Row& row = rows[i + 2];
    values[i] = row.value / row.pivot - row.next * after[0] - row.second * after[1];
    after = {values[i], after[0]};
  }
}

}  // namespace

double Line::length() const {
  double total = 0;
  for (Index i = 1; i < size(); ++i) total += norm(beads[i].x - beads[i - 1].x);
  return total;
}

double Line::median_radius() const {
  Vector radii(beads.size());
  std::ranges::transform(beads, radii.begin(), &Bead::radius);
  return median(std::move(radii));
}

Position Line::way(Index i) const {
  const Index last = size() - 1;
  if (closed && (i == 0 || i == last)) return unit(beads[1].x - beads[last - 1].x);
  return unit(beads[std::min(i + 1, last)].x - beads[std::max<Index>(i - 1, 0)].x);
}

void Line::respace(double step) {
  const double total = length();
  const Index steps = std::max(kLeastSteps, 1 + floor_index(total / step));
  std::vector<Bead> even;
  even.reserve(steps + 1);
  double gone = 0;
  for (Index i = 1; i < size(); ++i) {
    const Bead& a = beads[i - 1];
    const Bead& b = beads[i];
    const double apart = norm(b.x - a.x);
    while (core::length(even) < steps) {
      const double beyond = total * static_cast<double>(even.size()) / static_cast<double>(steps) - gone;
      if (beyond > apart) break;
      const double share = apart > 0 ? beyond / apart : 0.0;
      even.push_back({a.x + share * (b.x - a.x), a.radius + share * (b.radius - a.radius),
                      (a.sure || share > 0.999) && (b.sure || share < 0.001)});
    }
    gone += apart;
  }
  even.push_back(beads.back());
  beads = std::move(even);
}

void Line::smooth(const Ruler& ruler, const std::function<double(const Bead&, Index)>& blur) {
  const double total = length();
  if (!(total > 0)) return;
  const Index period = size() - 1;
  const Index lap = closed ? std::min(period, kMostLap) : 0;
  const auto bead = [&](Index k) -> const Bead& { return beads[closed ? (k - lap + period) % period : k]; };
  Vector weights(size() + 2 * lap);
  Vector values(weights.size());
  const bool loop = closed || (hubs[0] >= 0 && hubs[0] == hubs[1]);
  const double most = std::clamp((loop ? kLoopShare : 1.0) * static_cast<double>(period), 0.5, 60.0);
  for (Index a = ruler.first_axis(); a < 3; ++a) {
    const double origin = beads[0].x[a];
    for (Index k = 0; k < core::length(values); ++k) {
      const double steps = std::clamp(blur(bead(k), a) * (static_cast<double>(period) / total), 0.5, most);
      weights[k] = (bead(k).sure ? 1 : kUnsure) / square(square(steps));
      values[k] = bead(k).x[a] - origin;
    }
    fit_spline(values, weights);
    for (Index i = 0; i < size(); ++i) beads[i].x[a] = origin + values[lap + i];
  }
  if (closed) beads.back() = beads.front();
}

void Drawing::append(Drawing other) {
  for (Line& line : other.lines) {
    for (Index& hub : line.hubs) hub += hub < 0 ? 0 : length(hubs);
    lines.push_back(std::move(line));
  }
  hubs.insert(hubs.end(), other.hubs.begin(), other.hubs.end());
}

Drawing drawing_of(const Skeleton& skeleton, const std::vector<Trail>& trails,
                   const std::vector<float>& radii) {
  Drawing drawing;
  std::vector<Node> hubs(skeleton.size(), -1);
  for (Node node = 0; node < skeleton.size(); ++node) {
    if (skeleton.degree(node) < 3) continue;
    hubs[node] = static_cast<Node>(drawing.hubs.size());
    drawing.hubs.push_back({skeleton.place(node), radii[node]});
  }
  for (const Trail& trail : trails) {
    Line& line = drawing.lines.emplace_back();
    line.closed = skeleton.degree(trail[0]) == 2;
    line.hubs = {hubs[trail.front()], hubs[trail.back()]};
    line.beads.reserve(trail.size());
    for (const Node node : trail) line.beads.push_back({skeleton.place(node), radii[node]});
  }
  return drawing;
}

}  // namespace stableridge::core
