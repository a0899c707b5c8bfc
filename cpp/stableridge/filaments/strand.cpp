#include "stableridge/filaments/strand.hpp"

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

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

Arc::Arc(const Space& space, const Strand& strand)
    : positions_(strand.size()), shares_(strand.size()), closed_(strand.closed) {
  const Index n = strand.size();
  for (Index i = 0; i < n; ++i) {
    positions_[i] = total_;
    if (i + 1 == n && !closed_) break;
    const double step = space.distance(strand[i].x.data(), strand[(i + 1) % n].x.data());
    shares_[i] += step / 2;
    shares_[(i + 1) % n] += step / 2;
    total_ += step;
  }
}

double Arc::between(Index from, Index to) const {
  const double direct = positions_[to] - positions_[from];
  return closed_ && std::abs(direct) > total_ / 2 ? direct - std::copysign(total_, direct) : direct;
}

Index Arc::walked(Index from, double distance) const {
  double target = positions_[from] + (closed_ ? std::clamp(distance, -total_ / 3, total_ / 3) : distance);
  if (closed_) target -= total_ * std::floor(target / total_);
  // At or beyond the target, as seen from the start.
  const Index after = std::lower_bound(positions_.begin(), positions_.end(), target) - positions_.begin();
  const Index found = distance < 0 ? after - 1 : after;
  const Index n = length(positions_);
  return closed_ ? (found + n) % n : std::clamp<Index>(found, 0, n - 1);
}

void Arc::smooth(const std::vector<Vector*>& series, double deviation) const {
  // A row for each station has its values, then a 1 for each that is known, all times its share.
  const Index n = length(positions_);
  const Index count = length(series);
  const Index width = round_up(2 * count, kPad);
  const Index before = closed_ ? (n - 1) / 2 : 0;
  Vector places(n + 2 * before);
  Vector rows(length(places) * width);
  for (Index k = 0; k < length(places); ++k) {
    const Index i = closed_ ? (k - before + n) % n : k;
    places[k] = (positions_[i] + (k < before ? -total_ : (k >= before + n ? total_ : 0.0))) / deviation;
    for (Index s = 0; s < count; ++s) {
      const double value = (*series[s])[i];
      rows[k * width + count + s] = std::isnan(value) ? 0.0 : shares_[i] / deviation;
      rows[k * width + s] = std::isnan(value) ? 0.0 : rows[k * width + count + s] * value;
    }
  }
  const double reach = std::sqrt(kBellReach);
  const Index most = closed_ ? before : n;
  const Kernels& loops = kernels();
  Vector bells(places.size());
  Vector sums(width);
  for (Index k = before, low = 0, high = 0; k < before + n; ++k) {
    while (low < k - most || places[low] < places[k] - reach) ++low;
    while (high < length(places) && high <= k + most && !(places[high] > places[k] + reach)) ++high;
    for (Index j = low; j < high; ++j)
      bells[j] = square(1 - square(places[j] - places[k]) * (1 / kBellReach));
    std::fill(sums.begin(), sums.end(), 0.0);
    loops.multiply_add(
        {1, width, high - low, &bells[low], 0, 1, &rows[low * width], width, sums.data(), width});
    for (Index s = 0; s < count; ++s) {
      if (sums[count + s] > 0) (*series[s])[k - before] = sums[s] / sums[count + s];
    }
  }
}

Point direction(const Space& space, const Point& from, const Point& to) {
  Point way(from.size());
  space.displacement(from.data(), to.data(), way.data());
  const double apart = space.distance(from.data(), to.data());
  for (Index a = 0; a < way.size(); ++a) way[a] = apart > 0 ? way[a] / apart : 0.0;
  return way;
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
    for (Index i = 0; i < length(series); ++i) {
      const double after = series[std::min(i + 1, length(series) - 1)];
      before = std::exchange(series[i], (before + after) / 4 + series[i] / 2);
    }
  }
}

Point heading(const Space& space, const Strand& strand, const Arc& arc, Index i, double reach) {
  return direction(space, strand[i].x, strand[arc.walked(i, reach)].x)
      .add(-1, direction(space, strand[i].x, strand[arc.walked(i, -reach)].x))
      .unit();
}

std::vector<CrossFrame> frames_of(const Space& space, const Strand& strand, double reach) {
  const Index d = space.ndim();
  const Arc arc(space, strand);
  std::vector<CrossFrame> frames(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    const Point way = heading(space, strand, arc, i, reach);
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
