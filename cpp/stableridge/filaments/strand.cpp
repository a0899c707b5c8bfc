#include "stableridge/filaments/strand.hpp"

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

Vector Strand::values(double Station::* member) const {
  Vector out(stations.size());
  for (Index i = 0; i < size(); ++i) out[i] = stations[i].*member;
  return out;
}

void Strand::assign(double Station::* member, const Vector& values) {
  for (Index i = 0; i < size(); ++i) stations[i].*member = values[i];
}

Strand Strand::part(Index begin, Index end, End cut) const {
  Strand out;
  out.ends = {cut, cut};
  out.stations.reserve(std::max<Index>(0, end - begin));
  for (Index i = begin; i < end; ++i) out.stations.push_back(stations[i % size()]);
  if (!closed && begin == 0) out.ends[0] = ends[0];
  if (!closed && end == size()) out.ends[1] = ends[1];
  out.evidence = evidence;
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

Vector direction(const Space& space, const Vector& from, const Vector& to) {
  Vector way(from.size());
  space.displacement(from.data(), to.data(), way.data());
  const double distance = space.distance(from.data(), to.data());
  for (double& entry : way) entry = distance > 0 ? entry / distance : 0.0;
  return way;
}

Vector heading(const Space& space, const Strand& strand, const Arc& arc, Index i, double reach) {
  Vector way = direction(space, strand[i].x, strand[arc.walked(i, reach)].x);
  add_scaled(way.data(), -1, direction(space, strand[i].x, strand[arc.walked(i, -reach)].x).data(),
             length(way));
  if (const double size = norm(way); size > 0) multiply(way, 1 / size);
  return way;
}

std::vector<std::vector<Vector>> frames_of(const Space& space, const Strand& strand, double reach) {
  const Index d = space.ndim();
  const Arc arc(space, strand);
  std::vector<std::vector<Vector>> frames(strand.size());
  for (Index i = 0; i < strand.size(); ++i) {
    std::vector<Vector> basis{heading(space, strand, arc, i, reach)};
    if (d == 2) basis.push_back({-basis[0][1], basis[0][0]});
    // Gram–Schmidt on the last station's directions, and failing those on the axes.
    const Index inherited = i > 0 ? length(frames[i - 1]) : 0;
    for (Index k = 0; length(basis) < std::min<Index>(d, 3); ++k) {
      Vector next = k < inherited ? frames[i - 1][k] : Vector(d);
      if (k >= inherited) next[k - inherited] = 1;
      for (const Vector& known : basis) add_scaled(next.data(), -dot(next, known), known.data(), d);
      if (norm(next) < 0.4) continue;
      multiply(next, 1 / norm(next));
      basis.push_back(std::move(next));
    }
    frames[i].assign(basis.begin() + 1, basis.end());
  }
  return frames;
}

StationIndex::StationIndex(const Space& space, const Strands& strands) : space_(space) {
  Vector points;
  for (Index s = 0; s < length(strands); ++s) {
    for (Index i = 0; i < strands[s].size(); ++i) {
      places_.push_back({s, i});
      append(points, strands[s][i].x.data(), space.ndim());
    }
  }
  plant(rows_of(points, space.ndim()));
}

StationIndex::StationIndex(const Space& space, Rows points) : space_(space), places_(points.count) {
  for (Index s = 0; s < points.count; ++s) places_[s].strand = s;
  plant(points);
}

void StationIndex::plant(Rows points) {
  embedded_ = space_.embed_all(points);
  if (!places_.empty()) tree_ = std::make_unique<Tree>(rows_of(embedded_, space_.flat().ndim()), 16);
}

StationIndex::Place StationIndex::nearest(const Vector& x, double radius, const Allowed& allowed) const {
  Place best;
  if (!tree_) return best;
  const Space& flat = space_.flat();
  Coordinates here;
  space_.embed(x.data(), here.data());
  tree_->search(flat, here.data(), radius, [&](Index row) {
    Place place = places_[row];
    place.distance = flat.distance(here.data(), &embedded_[row * flat.ndim()]);
    if (place.distance >= radius || (allowed && !allowed(place))) return;
    best = place;
    radius = place.distance;
  });
  return best;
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
