#include "stableridge/api/filaments.hpp"

#include "bindings.hpp"

namespace stableridge::bindings {
namespace {

py::dict find_filaments(const core::Source& source, const Vector& bandwidths, double false_alarms,
                        double min_length, const std::optional<core::Domain>& domain, const Run& run) {
  const core::FilamentRequest request{bandwidths, false_alarms, min_length, domain.value_or(core::Domain())};
  core::Filaments found = run([&] { return core::find_filaments(source, request); });
  py::list curves;
  for (const auto& [size, length, closed, ends] : found.curves)
    curves.append(py::make_tuple(size, length, closed, py::make_tuple(name_of(ends[0]), name_of(ends[1]))));
  py::list stops;
  for (Index junction = 0; junction < core::length(found.stops); ++junction) {
    for (const auto& [strand, station] : found.stops[junction])
      stops.append(py::make_tuple(junction, strand, station));
  }
  py::list junctions;
  for (core::Junction& junction : found.junctions)
    junctions.append(py::make_tuple(give(junction.point), junction.curves));
  Vector middles;
  Vector numbers;
  py::list reasons;
  for (const core::Rejection& one : found.rejections) {
    core::append(middles, one.middle.data(), one.middle.size());
    numbers.insert(numbers.end(), {one.bandwidth, one.length, one.significance});
    reasons.append(name_of(one.reason));
  }
  const py::tuple rejections =
      py::make_tuple(give(middles, {source.space().ndim()}), give(numbers, {3}), reasons);
  using namespace pybind11::literals;
  return py::dict("columns"_a = give(std::move(found.columns)), "curves"_a = curves,
                  "measures"_a = give(std::move(found.measures)), "junctions"_a = junctions,
                  "stops"_a = stops, "bandwidths"_a = give(found.bandwidths), "rejections"_a = rejections,
                  "other_way"_a = found.other_way);
}

}  // namespace

void register_filaments(py::module_& module) {
  module.def("find_filaments", find_filaments);
  module.def("typical_bandwidth", [](const core::Source& source, const Run& run) {
    return run([&] { return core::typical_bandwidth(source); });
  });
}

}  // namespace stableridge::bindings
