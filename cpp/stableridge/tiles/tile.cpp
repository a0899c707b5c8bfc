#include "stableridge/tiles/tile.hpp"

#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/selection.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/line_map/levelling.hpp"
#include "stableridge/pictures/readings.hpp"
#include "stableridge/pictures/sighting.hpp"
#include "stableridge/sources/pixel_ladder.hpp"
#include "stableridge/spatial/nearest.hpp"
#include "stableridge/tiles/parcel.hpp"

namespace stableridge::core {
namespace {

/// Tracks go so many of the widest bandwidths beyond the tile's own box, and so overlap its neighbours'.
constexpr double kOverlap = 5;
/// A tile makes the choice for itself at no more than this significance, which is far less than the whole
/// asks. It sends the tracks that come within so many of the widest bandwidths of what it chose.
constexpr double kLenient = 0;
constexpr double kNear = 3;
/// So it does a run with this sum at the edge of its box, which may be the twig of a neighbour's line.
constexpr double kSeamSum = 9;
/// A picture's tile sends its skeleton so many pixels beyond its box, to meet its neighbours' if they lie a
/// little aside.
constexpr Index kSeam = 1;
/// And so many of the stretches that were no lines.
constexpr Index kMostRejections = 20;

/// A tile's levels, in its own coordinates and heights.
class Frame {
 public:
  Frame(std::shared_ptr<Pixels> pixels, const Tile& tile)
      : origin(tile.origin.data(), pixels->ndim),
        first_(tile.first_level),
        unit_(std::max(pixels->largest, 1e-300)),
        ground_(pixels->background) {
    // The plain share would depend on how much of a large hole falls on the tile.
    pixels->valid_share = pixels->usual_share;
    for (Index a = 0; a < pixels->ndim; ++a)
      pixels->blur[3 - pixels->ndim + a] = (1 - 1 / square(tile.reduction[a])) / 12;
    ladder = ladder_at(std::move(pixels), tile.rungs);
  }

  void to_whole(Strand& strand) const { convert(strand, 1, unit_, ground_); }
  void to_own(Strand& strand) const { convert(strand, -1, 1 / unit_, -ground_ / unit_); }
  Domain own(Domain domain) const {
    for (Vector* place : {&domain.low, &domain.high, &domain.centre})
      add_scaled(place->data(), -1, origin.data(), length(*place));
    return domain;
  }

  Point origin;
  std::unique_ptr<Ladder> ladder;

 private:
  void convert(Strand& strand, Index way, double factor, double shift) const {
    for (Station& station : strand.stations) {
      station.x.add(static_cast<double>(way), origin);
      station.level += way * first_;
      for (const auto member : {&Station::noise, &Station::excess, &Station::bend}) station.*member *= factor;
      for (const auto member : {&Station::height, &Station::sill})
        station.*member = station.*member * factor + shift;
    }
  }

  Index first_;
  double unit_, ground_;
};

/// For each track, whether it could be part of what is chosen for the whole image.
std::vector<bool> promising(const Candidates& candidates, const Selection& selection, const Domain& box) {
  const Space& space = candidates.levels[0]->space();
  Vector chosen;
  for (Index e = 0; e < length(selection.kept); ++e) {
    if (selection.kept[e])
      append(chosen, selection.graph.nodes[selection.graph.edges[e].nodes[0]]->x.data(), space.ndim());
  }
  Vector places;
  for (const Strand& track : candidates.tracks) {
    for (const Station& station : track.stations) append(places, station.x.data(), space.ndim());
  }
  const Rows rows = rows_of(places, space.ndim());
  const Vector gaps = chosen.empty() ? Vector(rows.count, kInfinity)
                                     : nearest_distances(space, rows, rows_of(chosen, space.ndim()));
  std::vector<bool> kept(candidates.tracks.size());
  std::pair<double, Index> strongest{-kInfinity, 0};
  for (Index t = 0, row = 0; t < length(kept); ++t) {
    for (const Station& station : candidates.tracks[t].stations) {
      const bool near = gaps[row++] < kNear * candidates.levels[0]->widest();
      if (near || (station.run_sum > kSeamSum && !box.contains(space, station.x.data()))) kept[t] = true;
      strongest = std::max(strongest, {station.significance, t});
    }
  }
  // An empty result tells how near it came.
  if (!kept.empty()) kept[strongest.second] = true;
  return kept;
}

/// For each level, the length of the stretches that score at all, on the tracks that are not kept.
Vector dropped_lengths(const Candidates& candidates, const Graph& graph, const std::vector<bool>& kept,
                       const Domain& box) {
  Vector lengths(candidates.levels.size());
  for (Index t = 0, spot = 0; t < length(kept); ++t) {
    for (const Station& station : candidates.tracks[t].stations) {
      if (graph.laid[spot++] >= 0 && !kept[t] && surplus(station.score) > 0 &&
          box.contains(candidates.levels[0]->space(), station.x.data()))
        lengths[station.level] += kTrackStep;
    }
  }
  return lengths;
}

}  // namespace

Vector survey_tile(std::shared_ptr<Pixels> pixels, const Tile& tile, const Vector& low, const Vector& high,
                   const Domain& domain, double least) {
  const Frame frame(std::move(pixels), tile);
  const Index d = frame.origin.size();
  const Domain box = frame.own({low, high, {}});
  Domain reach = frame.own(domain);
  reach.low.resize(d, -kInfinity);
  reach.high.resize(d, kInfinity);
  for (Index a = 0; a < d; ++a) {
    reach.low[a] = std::max(reach.low[a], box.low[a] - kOverlap * tile.rungs.back());
    reach.high[a] = std::min(reach.high[a], box.high[a] + kOverlap * tile.rungs.back());
  }
  Candidates candidates = find_candidates(*frame.ladder, reach);
  const Space& space = candidates.levels[0]->space();
  for (Strand& track : candidates.tracks) {
    for (const Index side : {0, 1})
      track[track.tip(side)].leaves &= box.contains(space, track[track.tip(side)].x.data());
  }
  const Selection selection = select(candidates, std::min(least, kLenient));
  const std::vector<bool> kept = promising(candidates, selection, box);
  const Vector dropped = dropped_lengths(candidates, selection.graph, kept, box);

  const Index searched = length(tile.rungs) - 1;
  Vector out{static_cast<double>(tile.first_level), static_cast<double>(searched)};
  for (Index k = 0; k < searched; ++k) {
    const NoiseLaw& law = candidates.levels[k]->law;
    const RunTally& tally = candidates.tallies[k];
    out.insert(out.end(),
               {law.rate, law.share, law.lumps, tally.runs, tally.lumps, tally.lumped, dropped[k]});
  }
  Rejections& rejections = candidates.rejections;
  std::erase_if(rejections, [&](const Rejection& one) { return !box.contains(space, one.middle.data()); });
  keep_strongest(rejections);
  out.push_back(static_cast<double>(std::min(length(rejections), kMostRejections)));
  for (Rejection& one : std::span(rejections).first(floor_index(out.back()))) {
    append(out, one.middle.add(1, frame.origin).data(), d);
    out.insert(out.end(), {one.bandwidth, one.length, one.significance,
                           static_cast<double>(static_cast<int>(one.reason))});
  }
  for (Index t = 0; t < length(kept); ++t) {
    if (!kept[t]) continue;
    frame.to_whole(candidates.tracks[t]);
    pack(candidates.tracks[t], out);
  }
  return out;
}

Vector sight_tile(const Pixels& pixels, const Cell& corner, const Cell& low, const Cell& high,
                  const Vector& bandwidths, double least) {
  Vector out{0};
  for (Index row = low[1]; row < high[1]; ++row) {
    for (Index column = low[2]; column < high[2]; ++column)
      out[0] += std::isnan(pixels.excess((row - corner[1]) * pixels.shape[2] + column - corner[2])) ? 0 : 1;
  }
  const UsualRange range(pixels);
  for (const auto& [cell, evidence] : sightings_of(pixels, range, bandwidths, least)) {
    const Index row = corner[1] + cell[1];
    const Index column = corner[2] + cell[2];
    if (std::min(row - low[1], column - low[2]) >= -kSeam &&
        std::max(row - high[1], column - high[2]) < kSeam)
      out.insert(out.end(), {static_cast<double>(row), static_cast<double>(column), evidence.odds,
                             evidence.radius, range.span * evidence.contrast});
  }
  return out;
}

Vector finish_tile(std::shared_ptr<Pixels> pixels, const Tile& tile, const Domain& domain,
                   std::span<const double> pieces) {
  const bool picture = pixels->ndim == 2;
  if (auto tame = picture ? tamed(*pixels, UsualRange(*pixels)) : nullptr) pixels = std::move(tame);
  const Frame frame(std::move(pixels), tile);
  const Levels levels = frame.ladder->next({});
  const Domain own = frame.own(domain);
  Strands curves;
  for (Unpacker packed(pieces); !packed.done();)
    frame.to_own(curves.emplace_back(packed.strand(frame.origin.size())));
  parallel_for(length(curves), 8, [&](Index c) {
    if (picture) read_along(levels, curves[c]);
    carry_on(levels, own, curves[c]);
  });
  settle(levels, curves);
  parallel_for(length(curves), 1, [&](Index c) { measure(levels, curves[c]); });
  Vector out;
  for (Strand& curve : curves) {
    frame.to_whole(curve);
    pack(curve, out);
  }
  return out;
}

}  // namespace stableridge::core
