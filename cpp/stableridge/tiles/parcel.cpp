#include "stableridge/tiles/parcel.hpp"

#include <bit>
#include <stdexcept>
#include <utility>

namespace stableridge::core {
namespace {

constexpr std::array kMeasures{&Station::width, &Station::score,     &Station::density,
                               &Station::error, &Station::line_mass, &Station::contrast};
/// A strand's size, whether it is closed, its ends and its significance.
constexpr Index kHead = 5;
/// A station's junction, its level and whether it is bridged share one number. There are fewer levels than
/// this.
constexpr Index kLevels = 256;

std::span<double Station::* const> measures_of(Finish finish) {
  return std::span(kMeasures).first(finish == Finish::kDraft ? 1 : kMeasures.size());
}

}  // namespace

void pack(const Strand& strand, Finish finish, Vector& out) {
  const auto add = [&](auto... values) { (out.push_back(static_cast<double>(values)), ...); };
  add(strand.size(), strand.closed, static_cast<int>(strand.ends[0]), static_cast<int>(strand.ends[1]),
      strand[0].significance);
  for (const Station& station : strand.stations) {
    append(out, station.x.data(), station.x.size());
    add(2 * ((station.junction + 1) * kLevels + station.level) + (station.bridged ? 1 : 0));
    for (const auto member : measures_of(finish)) add(station.*member);
  }
}

void pack(Voxel voxel, const Evidence& evidence, Vector& out) {
  const auto both = std::bit_cast<std::array<double, 2>>(evidence);
  out.insert(out.end(), {static_cast<double>(voxel), both[0], both[1]});
}

std::span<const double> Unpacker::numbers(Index count) {
  if (count < 0 || count > length(left_)) throw std::invalid_argument("the result of a tile is cut short");
  return std::exchange(left_, left_.subspan(count)).first(count);
}

Strand Unpacker::strand(Index ndim, Finish finish) {
  const auto head = numbers(kHead);
  Strand strand{std::vector<Station>(floor_index(head[0])),
                head[1] != 0,
                {static_cast<End>(floor_index(head[2])), static_cast<End>(floor_index(head[3]))}};
  for (Station& station : strand.stations) {
    station.x = Point(numbers(ndim).data(), ndim);
    const Index shared = floor_index(number());
    station.bridged = shared % 2 == 1;
    station.level = shared / 2 % kLevels;
    station.junction = shared / 2 / kLevels - 1;
    station.significance = head[4];
    for (const auto member : measures_of(finish)) station.*member = number();
  }
  return strand;
}

std::pair<Voxel, Evidence> Unpacker::sighting() {
  const auto own = numbers(3);
  return {floor_index(own[0]), std::bit_cast<Evidence>(std::array{own[1], own[2]})};
}

}  // namespace stableridge::core
