#include "stableridge/tiles/mosaic.hpp"

#include <stdexcept>

#include "stableridge/filaments/curves.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/pictures/drafting.hpp"
#include "stableridge/sources/pixel_level.hpp"
#include "stableridge/tiles/parcel.hpp"

namespace stableridge::core {
namespace {

/// In bandwidths. A step is made no longer than this before the cutting, so that it stays within a tile's
/// margin.
constexpr double kLongestStep = 3;

/// A level whose pixels are in the tiles. It has what the choice needs, which is no data.
class DistantLevel final : public Level {
 public:
  DistantLevel(const Vector& spacing, double bandwidth) : Level(Space::open(length(spacing)), bandwidth) {
    for (Index a = 0; a < length(spacing); ++a)
      deviations[a] = std::max(bandwidth, PixelLevel::kSharpest * spacing[a]);
    law = PixelLevel::common_law();
  }

  std::unique_ptr<Gauge> gauge() const override { refuse(); }
  Vector starts(double /*least_score*/) const override { refuse(); }
  void with_ridge_field(Index /*evaluations*/, const Work& /*work*/) const override { refuse(); }
  void with_density_field(Index /*evaluations*/, const Work& /*work*/) const override { refuse(); }

 private:
  [[noreturn]] static void refuse() { throw std::logic_error("only a tile can read its level"); }
};

/// A tiling, and one of its tiles.
using Address = std::pair<Index, Cell>;

Address address_of(const std::vector<Tiling>& tilings, const Station& from, const Station& to) {
  // A junction may have the level of another curve.
  const Index level = from.junction < 0 ? from.level : to.level;
  const auto holds = [&](const Tiling& tiling) {
    return level >= tiling.first_level && level < tiling.first_level + tiling.levels;
  };
  Address address{std::ranges::find_if(tilings, holds) - tilings.begin(), {}};
  for (Index a = 0; a < from.x.size(); ++a)
    address.second[a] = std::max<Index>(0, floor_index(from.x[a] / tilings.at(address.first).sides[a]));
  return address;
}

/// A curve's pieces, each with its tile. Neighbours share a station.
std::vector<std::pair<Address, Strand>> pieces_of(const Strand& curve, const std::vector<Tiling>& tilings) {
  const Index n = curve.size();
  const Index steps = curve.closed ? n : n - 1;
  const auto address = [&](Index step) { return address_of(tilings, curve[step], curve[(step + 1) % n]); };
  std::vector<std::pair<Address, Strand>> pieces;
  for (Index begin = 0, end = 1; begin < steps; begin = end++) {
    while (end < steps && address(end) == address(begin)) ++end;
    pieces.emplace_back(address(begin),
                        end - begin == steps ? curve : curve.part(begin, end + 1, End::kJunction));
  }
  return pieces;
}

}  // namespace

Mosaic::Mosaic(const Vector& spacing, const Vector& rungs) : accounts_(rungs.size() - 1) {
  for (Index k = 0; k < length(accounts_); ++k) {
    accounts_[k].level = std::make_shared<DistantLevel>(spacing, rungs[length(accounts_) - k]);
    candidates_.levels.push_back(accounts_[k].level);
  }
  candidates_.given = candidates_.levels;
  candidates_.dropped.resize(accounts_.size());
}

void Mosaic::add(std::span<const double> surveyed) {
  const Index d = levels()[0]->space().ndim();
  Unpacker packed(surveyed);
  const Index first = packed.count();
  const Index end = first + packed.count();
  tiles_ += end == length(accounts_) ? 1 : 0;
  for (Index k = first; k < end; ++k) {
    Account& account = accounts_.at(k);
    const double rate = packed.number();
    account.level->law.share = packed.number();
    account.level->law.lumps = packed.number();
    const RunTally tally{packed.number(), packed.number(), packed.number()};
    account.tally.add(tally);
    account.rates += (tally.runs + 1e-3) * rate;
    account.weight += tally.runs + 1e-3;
    candidates_.dropped[k] += packed.number();
  }
  for (Index left = packed.count(); left > 0; --left) {
    Rejection& one = rejections.emplace_back();
    one.middle = packed.point(d);
    for (double* entry : {&one.bandwidth, &one.length, &one.significance}) *entry = packed.number();
    one.reason = static_cast<Reason>(packed.count());
  }
  while (!packed.done()) candidates_.tracks.push_back(packed.strand(d));
}

std::vector<Errand> Mosaic::choose(const std::vector<Tiling>& tilings, double least) {
  for (const Account& account : accounts_) {
    if (account.weight > 0) account.level->law.rate = account.rates / account.weight;
    candidates_.calibration.add_level(account.level->law, true, account.tally);
  }
  // A tile judged these by its own room.
  for (Rejection& one : rejections) one.significance -= std::log10(std::max(tiles_, 1.0));
  std::ranges::stable_sort(candidates_.tracks, {}, [](const Strand& track) { return track[0].level; });
  review(candidates_);
  const Selection selection = select(candidates_, least);
  std::ranges::move(passed_over(candidates_, selection, least), std::back_inserter(rejections));
  keep_strongest(rejections);
  Strands curves = curves_of(levels()[0]->space(), branches_of(selection));
  candidates_.tracks = Strands();
  for (Strand& curve : curves) cut_back(levels(), curve);
  return cut_up(std::move(curves), tilings);
}

std::vector<Errand> Mosaic::choose_sighted(const Ruler& ruler,
                                           const std::vector<std::span<const double>>& sighted,
                                           const std::vector<Tiling>& tilings, double least) {
  constexpr std::size_t kNumbers = 5;
  double room = 0;
  double unit = 1e-300;
  for (const std::span<const double> tile : sighted) {
    room += Unpacker(tile).number();
    for (std::size_t last = kNumbers; last < tile.size(); last += kNumbers) unit = std::max(unit, tile[last]);
  }
  Sightings sightings;
  for (const std::span<const double> tile : sighted) {
    for (Unpacker packed(tile.subspan(1)); !packed.done();) {
      const auto share = [&](double whole) { return static_cast<float>(packed.number() / whole); };
      sightings.push_back({{0, packed.count(), packed.count()}, {share(1), share(1), share(unit)}});
    }
  }
  std::ranges::stable_sort(sightings, {}, &Sighting::cell);
  sightings.erase(std::ranges::unique(sightings, {}, &Sighting::cell).begin(), sightings.end());
  Vector rungs;
  for (const auto& level : levels()) rungs.push_back(level->bandwidth());
  Draft draft = drafted(ruler, std::move(sightings), rungs, room, least);
  rejections = std::move(draft.rejections);
  return cut_up(std::move(draft.curves), tilings);
}

std::vector<Errand> Mosaic::cut_up(Strands curves, const std::vector<Tiling>& tilings) {
  const Space& space = levels()[0]->space();
  const Index d = space.ndim();
  std::vector<Errand> errands;
  // For each tile, its errand and the number of its pieces so far.
  std::map<Address, std::pair<Index, Index>> known;
  for (Strand& curve : curves) {
    checkpoint();
    Cut& cut = cuts_.emplace_back(Cut{{}, curve.closed});
    for (auto& [address, piece] : pieces_of(filled(space, std::exchange(curve, {}), kLongestStep), tilings)) {
      const auto [entry, fresh] = known.try_emplace(address, length(errands), 0);
      if (fresh) errands.push_back({address.first, Vector(d, kInfinity), Vector(d, -kInfinity), {}});
      Errand& errand = errands[entry->second.first];
      cut.pieces.emplace_back(entry->second.first, entry->second.second++);
      const Tiling& tiling = tilings[address.first];
      for (Station& station : piece.stations) {
        station.level = std::clamp(station.level, tiling.first_level, tiling.first_level + tiling.levels - 1);
        station.h = levels()[station.level]->bandwidth();
        for (Index a = 0; a < d; ++a) {
          errand.low[a] = std::min(errand.low[a], station.x[a]);
          errand.high[a] = std::max(errand.high[a], station.x[a]);
        }
      }
      pack(piece, errand.pieces);
    }
  }
  return errands;
}

Strands Mosaic::joined(const std::vector<std::span<const double>>& finished) const {
  const Space& space = levels()[0]->space();
  std::vector<Strands> pieces(finished.size());
  for (Index e = 0; e < length(finished); ++e) {
    for (Unpacker packed(finished[e]); !packed.done();) pieces[e].push_back(packed.strand(space.ndim()));
  }
  Strands curves;
  for (const Cut& cut : cuts_) {
    Strand& curve = curves.emplace_back();
    for (const auto& [errand, number] : cut.pieces) {
      Strand piece = std::move(pieces.at(errand).at(number));
      // The station that two pieces share is the later one's.
      curve.stations.empty() ? void(curve.ends[0] = piece.ends[0]) : curve.stations.pop_back();
      curve.ends[1] = piece.ends[1];
      std::ranges::move(piece.stations, std::back_inserter(curve.stations));
    }
    curve.closed = cut.closed;
    if (cut.closed && cut.pieces.size() > 1) curve.stations.pop_back();
  }
  share_hubs(curves);
  for (Strand& curve : curves) curve = filled(space, std::move(curve), kLongestSettledStep);
  return curves;
}

}  // namespace stableridge::core
