#include "bindings.hpp"
#include "stableridge/images/pyramid.hpp"
#include "stableridge/line_map/levelling.hpp"
#include "stableridge/tiles/tile.hpp"

namespace stableridge::bindings {
namespace {

using core::Mosaic;
using Region = std::optional<core::Domain>;
/// Its pixels, spacing, `dark`, and the members of a core::Tile.
using Parts = std::tuple<py::array, Vector, bool, Vector, Vector, Index, Vector>;

std::span<const double> numbers_in(const Array& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

Mosaic::Parcels numbers_of(const std::vector<Array>& arrays) {
  Mosaic::Parcels spans(arrays.size());
  std::ranges::transform(arrays, spans.begin(), numbers_in);
  return spans;
}

py::array sight_tile(const py::array& array, const std::vector<Index>& shape, const Vector& spacing,
                     bool dark, const std::array<core::Cell, 3>& cells, const std::array<double, 2>& range,
                     const Vector& bandwidths, double least, const Taught& taught, const Run& run) {
  const auto pixels = pixels_of(array, spacing, dark, run);
  const core::LineModel model = model_of(taught, pixels->ndim);
  Vector out = run([&] {
    return core::sight_tile({shape, spacing}, *pixels, cells[0], cells[1], cells[2], range,
                            {model, bandwidths, least});
  });
  return give(out);
}

py::array finish_tile(const Parts& parts, const Region& domain, const Array& pieces, const Run& run) {
  const auto& [array, spacing, dark, origin, rungs, first_level, reduction] = parts;
  const core::Tile tile{origin, rungs, first_level, reduction};
  const auto pixels = pixels_of(array, spacing, dark, run);
  Vector out = run(
      [&] { return core::finish_tile(pixels, tile, domain.value_or(core::Domain()), numbers_in(pieces)); });
  return give(out);
}

py::list choose(Mosaic& mosaic, const std::vector<Array>& sighted,
                const std::vector<std::tuple<Index, Index, Vector>>& given, double least, double caution,
                const Run& run) {
  std::vector<core::Tiling> tilings;
  tilings.reserve(given.size());
  for (const auto& [first, count, sides] : given) tilings.push_back({first, count, sides});
  const Mosaic::Parcels parcels = numbers_of(sighted);
  py::list errands;
  for (core::Errand& errand : run([&] { return mosaic.choose(parcels, tilings, least, caution); }))
    errands.append(py::make_tuple(errand.tiling, errand.low, errand.high, give(errand.pieces)));
  return errands;
}

py::dict finish_mosaic(const Mosaic& mosaic, const std::vector<Array>& finished, double min_length,
                       const Region& domain, const Run& run) {
  const Mosaic::Parcels parcels = numbers_of(finished);
  return give(
      run([&] { return core::find_filaments(mosaic, parcels, domain.value_or(core::Domain()), min_length); }),
      mosaic.ruler.ndim);
}

}  // namespace

void register_tiles(py::module_& module) {
  module.def("pixel_rungs", core::pixel_rungs);
  module.attr("WILD_SHARE") = core::kWild;
  module.def("drawn_pixels", [](Index size) { return py::array(py::cast(core::drawn_pixels(size))); });
  module.def("sight_tile", sight_tile);
  module.def("finish_tile", finish_tile);
  py::class_<Mosaic>(module, "Mosaic")
      .def(py::init([](const std::vector<Index>& shape, const Vector& spacing, const Vector& rungs) {
        return Mosaic({shape, spacing}, rungs);
      }))
      .def("choose", choose)
      .def("finish", finish_mosaic);
}

}  // namespace stableridge::bindings
