#include "stableridge/filaments/strand.hpp"

namespace stableridge::core {

std::vector<Point> Strand::places() const {
  std::vector<Point> out;
  out.reserve(stations.size());
  for (const Station& station : stations) out.push_back(station.x);
  return out;
}

Vector Strand::values(double Station::* member) const {
  Vector out(stations.size());
  for (Index i = 0; i < size(); ++i) out[i] = stations[i].*member;
  return out;
}

Strand Strand::part(Index begin, Index end, End cut) const {
  Strand out;
  out.ends = {cut, cut};
  out.stations.reserve(std::max<Index>(0, end - begin));
  for (Index i = begin; i < end; ++i) out.stations.push_back(stations[i % size()]);
  if (!closed && begin == 0) out.ends[0] = ends[0];
  if (!closed && end == size()) out.ends[1] = ends[1];
  return out;
}

void Strand::reverse() {
  std::reverse(stations.begin(), stations.end());
  std::swap(ends[0], ends[1]);
}

void Strand::extend(Strand next) {
  if (stations.empty()) {
    *this = std::move(next);
    return;
  }
  std::move(next.stations.begin() + 1, next.stations.end(), std::back_inserter(stations));
  ends[1] = next.ends[1];
}

Arc::Arc(const Space& space, const Strand& strand)
    : positions_(strand.size()), shares_(strand.size()), closed_(strand.closed) {
  const Index n = strand.size();
  for (Index i = 0; i < n; ++i) {
    positions_[i] = total_;
    if (i + 1 == n && !closed_) break;
    const double step = distance(space, strand[i], strand[i + 1 < n ? i + 1 : 0]);
    shares_[i] += step / 2;
    shares_[i + 1 < n ? i + 1 : 0] += step / 2;
    total_ += step;
  }
}

double Arc::between(Index from, Index to) const {
  const double direct = positions_[to] - positions_[from];
  return closed_ && std::abs(direct) > total_ / 2 ? direct - std::copysign(total_, direct) : direct;
}

Index Arc::walked(Index from, double distance) const {
  double target = positions_[from] + (closed_ ? std::clamp(distance, -total_ / 3, total_ / 3) : distance);
  if (closed_ && (target < 0 || target >= total_)) {
    from = target < 0 ? length(positions_) - 1 : 0;
    target -= std::copysign(total_, target);
  }
  // At or beyond the target, as seen from the start.
  const Index n = length(positions_);
  Index after = from;
  while (after < n && positions_[after] < target) ++after;
  while (after > 0 && positions_[after - 1] >= target) --after;
  const Index found = distance < 0 ? after - 1 : after;
  return closed_ ? (found + n) % n : std::clamp<Index>(found, 0, n - 1);
}

Point heading(const Space& space, const std::vector<Point>& places, const Arc& arc, Index i, double reach) {
  return direction(space, places[i], places[arc.walked(i, reach)])
      .add(-1, direction(space, places[i], places[arc.walked(i, -reach)]))
      .unit();
}

std::vector<CrossFrame> frames_of(const Space& space, const std::vector<Point>& places, const Arc& arc,
                                  double reach) {
  const Index d = space.ndim();
  std::vector<CrossFrame> frames(length(places));
  for (Index i = 0; i < length(places); ++i) {
    const Point way = heading(space, places, arc, i, reach);
    if (d == 2) {
      frames[i][0] = Point(std::array{-way[1], way[0]}.data(), 2);
      continue;
    }
    // Gram–Schmidt on the last station's directions, and failing those on the axes.
    const Index inherited = i > 0 ? 2 : 0;
    for (Index k = 0, found = 0; found < 2; ++k) {
      Point next = k < inherited ? frames[i - 1][k] : Point(d);
      if (k >= inherited) next[k - inherited] = 1;
      next.add(-dot(next, way), way);
      if (found == 1) next.add(-dot(next, frames[i][0]), frames[i][0]);
      if (norm(next) >= 0.4) frames[i][found++] = next.unit();
    }
  }
  return frames;
}

std::vector<Stretch> kept_stretches(const Strand& strand, const std::vector<bool>& keep) {
  const Index n = strand.size();
  const Index gap = std::find(keep.begin(), keep.end(), false) - keep.begin();
  if (gap == n) return {{0, n}};
  std::vector<Stretch> stretches;
  const Index first = strand.closed ? gap : 0;
  for (Index begin = first, end = first; begin < first + n; begin = ++end) {
    while (end < first + n && keep[end % n]) ++end;
    if (end > begin) stretches.push_back({begin, end});
  }
  return stretches;
}

Strands kept_parts(const Strand& strand, const std::vector<bool>& keep, End cut) {
  Strands parts;
  for (const auto& [begin, end] : kept_stretches(strand, keep)) {
    if (end - begin == strand.size()) return {strand};
    if (end - begin > 1) parts.push_back(strand.part(begin, end, cut));
  }
  return parts;
}

}  // namespace stableridge::core
