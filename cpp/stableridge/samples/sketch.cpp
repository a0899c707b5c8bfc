#include "stableridge/samples/sketch.hpp"

#include "stableridge/base/parallel.hpp"
#include "stableridge/base/random.hpp"

namespace stableridge::core {
namespace {

constexpr Index kSliceRows = 1 << 18;

Index bucket_of(std::uint64_t hash, const Vector& buckets) {
  return static_cast<Index>(scramble(hash) % buckets.size());
}

/// Calls `visit(point, weight, copies)` for each place that a PlaceTable packed.
template <class Visit>
void for_places(Packed packed, Index ndim, const Visit& visit) {
  for (Index at = 1; at + ndim + 2 <= length(packed); at += ndim + 2)
    visit(&packed[at], packed[at + ndim], packed[at + ndim + 1]);
}

/// On a periodic axis, the circular mean.
double centre_along(Rows points, Index axis, double period) {
  const auto count = static_cast<double>(points.count);
  double mean = 0;
  double sine = 0;
  for (Index i = 0; i < points.count; ++i) {
    if (std::isinf(period)) {
      mean += points[i][axis] / count;
    } else {
      mean += std::cos(2 * std::numbers::pi * (points[i][axis] / period));
      sine += std::sin(2 * std::numbers::pi * (points[i][axis] / period));
    }
  }
  return std::isinf(period) ? mean : std::atan2(sine, mean) / (2 * std::numbers::pi) * period;
}

}  // namespace

void Sketch::reorder(const std::vector<Index>& order) {
  points = chosen_rows(rows(), order);
  weights = chosen_rows(rows_of(weights, 1), order);
  copies = chosen_rows(rows_of(copies, 1), order);
}

void PlaceTable::add(std::uint64_t hash, const double* point, double weight, double copies) {
  const Index id = table_.insert({static_cast<Index>(hash), 0, 0});
  if (id == length(places.weights)) {
    places.push(point, 0);
    places.copies.push_back(0);
  }
  places.weights[id] += weight;
  places.copies[id] += copies;
}

Vector PlaceTable::pack() const {
  Vector packed{static_cast<double>(places.level)};
  for (Index i = 0; i < places.size(); ++i) {
    append(packed, places.rows()[i], places.ndim);
    packed.insert(packed.end(), {places.weights[i], places.copies[i]});
  }
  return packed;
}

inline void Sketcher::offer(const double* point, double weight, double copies) {
  const std::uint64_t hash = hash_of(point, result().ndim);
  if (hash > ~std::uint64_t{0} >> result().level) return;
  table_.add(hash, point, weight, copies);
  if (length(result().weights) > capacity_) raise_level(result().level + 1);
}

void Sketcher::raise_level(Index level) {
  const Sketch old = std::move(result());
  table_ = PlaceTable(old.ndim);
  result().level = level;
  for (Index i = 0; i < old.size(); ++i) offer(&old.points[i * old.ndim], old.weights[i], old.copies[i]);
}

void Sketcher::absorb(Packed packed) {
  if (const Index level = floor_index(packed[0]); level > result().level) raise_level(level);
  for_places(packed, result().ndim,
             [&](const double* point, double weight, double copies) { offer(point, weight, copies); });
}

void Sketcher::add(const Samples& samples) {
  const Rows points = samples.points;
  const auto offer_rows = [&](Sketcher& to, Index first) {
    for (Index i = first; i < std::min(first + kSliceRows, points.count); ++i)
      to.offer(points[i], samples.weight(i), 1);
  };
  offer_rows(*this, 0);
  // Each round starts at the level that the rounds before have reached, so most rows are only hashed.
  for (Index first = kSliceRows, size = 4 * kSliceRows; first < points.count; first += size, size *= 4) {
    std::vector<Vector> slices(divide_up(std::min(size, points.count - first), kSliceRows));
    parallel_for(length(slices), 1, [&](Index s) {
      Sketcher part(points.ndim, capacity_);
      part.result().level = result().level;
      offer_rows(part, first + s * kSliceRows);
      slices[s] = part.pack();
    });
    for (const Vector& slice : slices) absorb(slice);
  }
}

void Buckets::add(const Samples& samples) {
  for (Index i = 0; i < samples.points.count; ++i) {
    if (i % kSliceRows == 0) checkpoint();
    weights[bucket_of(hash_of(samples.points[i], samples.points.ndim), weights)] += samples.weight(i);
  }
}

double Draw::chance(std::uint64_t hash) const { return chances_[bucket_of(hash, chances_)]; }

void Draw::add(const Samples& samples) {
  for (Index i = 0; i < samples.points.count; ++i) {
    if (i % kSliceRows == 0) checkpoint();
    const std::uint64_t hash = hash_of(samples.points[i], samples.points.ndim);
    if (share_of(hash) < chance(hash)) table_.add(hash, samples.points[i], samples.weight(i), 1);
  }
}

void Draw::absorb(Packed packed) {
  const Index ndim = table_.places.ndim;
  for_places(packed, ndim, [&](const double* point, double weight, double copies) {
    table_.add(hash_of(point, ndim), point, weight, copies);
  });
}

OwnSamples Draw::result() const {
  const Samples places = table_.places.view();
  OwnSamples drawn{places.points.ndim, {}, {}};
  for (Index i = 0; i < places.points.count; ++i)
    drawn.push(places.points[i], places.weight(i) / chance(hash_of(places.points[i], drawn.ndim)));
  return drawn;
}

std::vector<Index> even_order(const Space& space, Rows points) {
  const Space& flat = space.flat();
  const Vector embedded = space.embed_all(points);
  const Rows places = rows_of(embedded, flat.ndim());
  Coordinates centre;
  for (Index a = 0; a < flat.ndim(); ++a) centre[a] = centre_along(places, a, flat.periods()[a]);
  std::vector<std::pair<double, Index>> ranked(points.count);
  for (Index i = 0; i < points.count; ++i) ranked[i] = {flat.distance(centre.data(), places[i]), i};
  std::sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });

  // Symmetry makes distances equal but for rounding. The coordinates decide among those.
  constexpr double kTie = 1e-11;
  std::vector<Index> order(points.count);
  for (Index begin = 0, end = 0; begin < points.count; begin = end) {
    for (; end < points.count && (end == begin || ranked[end].first <= ranked[end - 1].first * (1 + kTie));
         ++end)
      order[end] = ranked[end].second;
    std::sort(order.begin() + begin, order.begin() + end, [&](Index a, Index b) {
      return std::lexicographical_compare(points[a], points[a + 1], points[b], points[b + 1]);
    });
  }
  return order;
}

std::vector<Index> hashed_order(Rows points, Index count) {
  std::vector<std::pair<std::uint64_t, Index>> ranked(points.count);
  for (Index i = 0; i < points.count; ++i) ranked[i] = {hash_of(points[i], points.ndim), i};
  std::vector<Index> order(std::min(count, points.count));
  std::nth_element(ranked.begin(), ranked.begin() + length(order), ranked.end());
  std::sort(ranked.begin(), ranked.begin() + length(order));
  for (Index i = 0; i < length(order); ++i) order[i] = ranked[i].second;
  return order;
}

std::vector<Index> spaced_rows(Index size, Index count) {
  std::vector<Index> rows(std::min(size, count));
  for (Index i = 0; i < length(rows); ++i) rows[i] = (2 * i + 1) * size / (2 * length(rows));
  return rows;
}

}  // namespace stableridge::core
