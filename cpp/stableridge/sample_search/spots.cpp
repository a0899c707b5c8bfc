#include "stableridge/sample_search/spots.hpp"

#include <numeric>

#include "stableridge/sample_search/merits.hpp"
#include "stableridge/spatial/tree.hpp"

namespace stableridge::core {

Spots::Spots(const Candidates& candidates, double reach)
    : merits(merits_of(candidates)),
      levels_(candidates.levels),
      flat_(levels_[0]->space().flat()),
      ndim_(flat_.ndim()),
      squared_reach_(static_cast<float>(square(reach))),
      unit_(1 / levels_[0]->bandwidth()) {
  std::vector<std::int32_t> tracks;
  for (Index t = 0; t < length(candidates.tracks); ++t) {
    const Strand& track = candidates.tracks[t];
    for (Index i = 0; i < track.size(); ++i) {
      if (i % kPiece == 0) {
        pieces_.push_back(static_cast<std::int32_t>(size()));
        tracks.push_back(static_cast<std::int32_t>(t));
      }
      stations_.push_back(&track[i]);
    }
  }
  briefs_.resize(size());
  middles_.resize(length(pieces_) * ndim_);
  lanes_.resize(length(pieces_) * (ndim_ + 1));
  parallel_for(length(pieces_), 256, [&](Index p) {
    const Index end = p + 1 < length(pieces_) ? pieces_[p + 1] : size();
    fill_piece(p, end);
    for (Index s = pieces_[p]; s < end; ++s) briefs_[s].track = tracks[p];
  });
  find_near_pieces(reach);
}

void Spots::fill_piece(Index piece, Index end) {
  const Space& space = levels_[0]->space();
  const Index first = pieces_[piece];
  Coordinates place;
  double* middle = &middles_[piece * ndim_];
  space.between((*this)[first].x.data(), (*this)[end - 1].x.data(), 0.5, place.data());
  space.embed(place.data(), middle);
  Lanes* lanes = &lanes_[piece * (ndim_ + 1)];
  for (Index lane = 0; lane < kPiece; ++lane) {
    const Index s = std::min(first + lane, end - 1);
    const Station& at = (*this)[s];
    if (!space.plain()) space.embed(at.x.data(), place.data());
    const double* x = space.plain() ? at.x.data() : place.data();
    for (Index a = 0; a < ndim_; ++a)
      lanes[a][lane] = static_cast<float>(flat_.nearest_image(x[a] - middle[a], a) * unit_);
    lanes[ndim_][lane] = static_cast<float>(at.spread * unit_);
    briefs_[s] = {0,
                  static_cast<std::int32_t>(piece),
                  static_cast<float>(at.score),
                  static_cast<float>(at.h * unit_),
                  {},
                  static_cast<std::uint8_t>(s - first),
                  at.run > 0};
    for (Index a = 0; a < std::min<Index>(3, at.way.size()); ++a)
      briefs_[s].way[a] = static_cast<float>(at.way[a]);
  }
}

Spots::Lanes Spots::squared_distances(Index s, Index piece) const {
  const Brief& own = briefs_[s];
  return with_size(ndim_, [&](auto d) {
    const Lanes* from = &lanes_[own.piece * (d + 1)];
    const Lanes* to = &lanes_[piece * (d + 1)];
    Lanes sums{};
    for (Index a = 0; a < d; ++a) {
      const double apart = middles_[piece * d + a] - middles_[own.piece * d + a];
      const float gap =
          static_cast<float>((flat_.periodic() ? flat_.nearest_image(apart, a) : apart) * unit_) -
          from[a][own.lane];
      for (Index lane = 0; lane < kPiece; ++lane) {
        const float part = to[a][lane] + gap;
        sums[lane] += part * part;
      }
    }
    for (Index lane = 0; lane < kPiece; ++lane) {
      const float spread = std::max(to[d][lane], from[d][own.lane]);
      sums[lane] /= spread * spread;
    }
    return sums;
  });
}

Spots::Set Spots::all() const {
  Set set = none();
  for (Index s = 0; s < size(); ++s) put(set, s);
  return set;
}

void Spots::find_near_pieces(double reach) {
  constexpr Index kGroup = 16;
  const Index count = length(pieces_);
  const Tree tree(rows_of(middles_, ndim_), kGroup);
  const std::vector<Index>& order = tree.order();
  // In the tree's order: each piece's middle, how far its spots lie from that, and how far they reach.
  const Vector middles = chosen_rows(rows_of(middles_, ndim_), order);
  Vector radii(count);
  Vector reaches(count);
  parallel_for(count, 1024, [&](Index k) {
    const Lanes* lanes = &lanes_[order[k] * (ndim_ + 1)];
    Lanes squares{};
    for (Index a = 0; a < ndim_; ++a) {
      for (Index lane = 0; lane < kPiece; ++lane) squares[lane] += lanes[a][lane] * lanes[a][lane];
    }
    radii[k] = std::sqrt(std::ranges::max(squares)) / unit_;
    reaches[k] = reach * std::ranges::max(lanes[ndim_]) / unit_;
  });
  // Each pair is found from its larger piece.
  constexpr Index kChunk = 256;
  const auto extent = [&](Index k) { return std::pair(std::max(radii[k], reaches[k]), k); };
  std::vector<std::vector<std::array<std::int32_t, 2>>> pairs(divide_up(count, kChunk));
  parallel_for(count, kChunk, [&](Index k) {
    const double* x = &middles[k * ndim_];
    const double radius = radii[k] + 2 * extent(k).first;
    tree.search_leaves(flat_, x, radius, [&](Index begin, Index end) {
      with_size(ndim_, [&](auto d) {
        for (Index j = begin; j < end; ++j) {
          double squared = 0;
          for (Index a = 0; a < d; ++a)
            squared += square(flat_.nearest_image(middles[j * d + a] - x[a], a) * unit_);
          if (squared < square((radii[k] + radii[j] + std::max(reaches[k], reaches[j])) * unit_) &&
              extent(j) < extent(k))
            pairs[k / kChunk].push_back({static_cast<std::int32_t>(k), static_cast<std::int32_t>(j)});
        }
      });
    });
  });
  std::vector<Index> ends(count + 1);
  for (const auto& some : pairs) {
    for (const auto& [k, j] : some) ++ends[k + 1], ++ends[j + 1];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  lists_.resize(ends.back());
  near_.resize(count);
  for (Index k = 0; k < count; ++k)
    near_[order[k]] = std::span(lists_).subspan(ends[k], ends[k + 1] - ends[k]);
  for (const auto& some : pairs) {
    for (const auto& [k, j] : some) {
      lists_[ends[k]++] = static_cast<std::int32_t>(order[j]);
      lists_[ends[j]++] = static_cast<std::int32_t>(order[k]);
    }
  }
}

}  // namespace stableridge::core
