#include "bindings.hpp"
#include "stableridge/sources/pixel_ladder.hpp"
#include "stableridge/tiles/mosaic.hpp"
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

template <class Job>
py::array on_tile(const Parts& parts, const Run& run, const Job& job) {
  const auto& [array, spacing, dark, origin, rungs, first_level, reduction] = parts;
  const core::Tile tile{origin, rungs, first_level, reduction};
  const auto pixels = pixels_of(array, spacing, dark, run);
  Vector out = run([&] { return job(pixels, tile); });
  return give(out);
}

using Tilings = std::vector<std::tuple<Index, Index, Vector>>;

/// `choose` makes errands of the tilings.
template <class Choose>
py::list errands_of(const Tilings& given, const Run& run, const Choose& choose) {
  std::vector<core::Tiling> tilings;
  tilings.reserve(given.size());
  for (const auto& [first, count, sides] : given) tilings.push_back({first, count, sides});
  py::list errands;
  for (core::Errand& errand : run([&] { return choose(tilings); }))
    errands.append(py::make_tuple(errand.tiling, errand.low, errand.high, give(errand.pieces)));
  return errands;
}

std::vector<std::span<const double>> numbers_of(const std::vector<Array>& arrays) {
  std::vector<std::span<const double>> spans(arrays.size());
  std::ranges::transform(arrays, spans.begin(), numbers_in);
  return spans;
}

}  // namespace

void register_tiles(py::module_& module) {
  module.def("pixel_rungs", core::pixel_rungs);
  module.def("survey_tile", [](const Parts& parts, const Vector& low, const Vector& high,
                               const Region& domain, double least, const Run& run) {
    return on_tile(parts, run, [&](const auto& pixels, const core::Tile& tile) {
      return core::survey_tile(pixels, tile, low, high, domain.value_or(core::Domain()), least);
    });
  });
  module.def("sight_tile", [](const py::array& array, const Vector& spacing, bool dark,
                              const std::array<core::Cell, 3>& cells, const Vector& bandwidths, double least,
                              const Run& run) {
    const auto pixels = pixels_of(array, spacing, dark, run);
    Vector out =
        run([&] { return core::sight_tile(*pixels, cells[0], cells[1], cells[2], bandwidths, least); });
    return give(out);
  });
  module.def("finish_tile",
             [](const Parts& parts, const Region& domain, const Array& pieces, const Run& run) {
               return on_tile(parts, run, [&](const auto& pixels, const core::Tile& tile) {
                 return core::finish_tile(pixels, tile, domain.value_or(core::Domain()), numbers_in(pieces));
               });
             });
  py::class_<Mosaic>(module, "Mosaic")
      .def(py::init<const Vector&, const Vector&>())
      .def("add", [](Mosaic& mosaic, const Array& surveyed) { mosaic.add(numbers_in(surveyed)); })
      .def("choose",
           [](Mosaic& mosaic, const Tilings& given, double least, const Run& run) {
             return errands_of(given, run,
                               [&](const auto& tilings) { return mosaic.choose(tilings, least); });
           })
      .def("choose_sighted",
           [](Mosaic& mosaic, const std::vector<Index>& shape, const Vector& spacing,
              const std::vector<Array>& sighted, const Tilings& given, double least, const Run& run) {
             const auto spans = numbers_of(sighted);
             return errands_of(given, run, [&](const auto& tilings) {
               return mosaic.choose_sighted({shape, spacing}, spans, tilings, least);
             });
           })
      .def("finish", [](const Mosaic& mosaic, const std::vector<Array>& finished, double min_length,
                        const Region& domain, const Run& run) {
        const auto spans = numbers_of(finished);
        const core::Domain region = domain.value_or(core::Domain());
        return give(run([&] {
                      return core::filaments_of(mosaic.levels(), mosaic.joined(spans), mosaic.rejections,
                                                region, min_length);
                    }),
                    mosaic.levels()[0]->space().ndim());
      });
}

}  // namespace stableridge::bindings
