#include "stableridge/tiles/parcel.hpp"

#include <stdexcept>
#include <utility>

namespace stableridge::core {
namespace {

constexpr std::array kNumbers{
    &Station::h,       &Station::score, &Station::strength, &Station::noise,        &Station::height,
    &Station::excess,  &Station::bend,  &Station::sill,     &Station::significance, &Station::spread,
    &Station::density, &Station::width, &Station::error,    &Station::line_mass,    &Station::contrast};

}  // namespace

void pack(const Strand& strand, Vector& out) {
  const auto add = [&](auto... values) { (out.push_back(static_cast<double>(values)), ...); };
  add(strand.size(), strand.closed, static_cast<int>(strand.ends[0]), static_cast<int>(strand.ends[1]));
  for (const Station& station : strand.stations) {
    append(out, station.x.data(), station.x.size());
    append(out, station.way.data(), station.way.size());
    add(station.level, station.junction, station.bridged, station.leaves);
    for (const auto member : kNumbers) add(station.*member);
  }
}

double Unpacker::number() {
  if (done()) throw std::invalid_argument("the result of a tile is cut short");
  return std::exchange(left_, left_.subspan(1)).front();
}

Point Unpacker::point(Index ndim) {
  Point x(ndim);
  for (Index a = 0; a < ndim; ++a) x[a] = number();
  return x;
}

Strand Unpacker::strand(Index ndim) {
  Strand strand;
  strand.stations.resize(count());
  strand.closed = count() != 0;
  for (End& end : strand.ends) end = static_cast<End>(count());
  for (Station& station : strand.stations) {
    station.x = point(ndim);
    station.way = point(ndim);
    station.level = count();
    station.junction = count();
    station.bridged = count() != 0;
    station.leaves = count() != 0;
    for (const auto member : kNumbers) station.*member = number();
  }
  return strand;
}

}  // namespace stableridge::core
