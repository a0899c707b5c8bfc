#include "stableridge/api/ridge.hpp"

#include <numeric>

#include "bindings.hpp"
#include "stableridge/ridge/projection.hpp"

namespace stableridge::bindings {
namespace {

using core::Source;
using Number = std::optional<double>;
using namespace pybind11::literals;

py::dict find_ridge(const Source& source, Index dim, bool log, Number trim, Number min_density,
                    Number min_length, const std::optional<Array>& starts,
                    const std::optional<core::Domain>& domain, const Run& run) {
  core::RidgeRequest request{dim, log, trim, min_density, min_length, {}, domain.value_or(core::Domain())};
  if (starts) request.starts = rows(*starts, source.space().ndim());
  core::Ridge ridge = run([&] { return core::find_ridge(source, request); });
  py::list curves;
  py::list junctions;
  for (const core::Curve& curve : ridge.network.curves) {
    curves.append(py::make_tuple(curve.points.size(), curve.length, curve.closed,
                                 py::make_tuple(name_of(curve.ends[0]), name_of(curve.ends[1]))));
  }
  for (core::Junction& junction : ridge.network.junctions)
    junctions.append(py::make_tuple(give(junction.point), junction.curves));
  py::array_t<Index> faces({core::length(ridge.mesh.faces), Index{3}});
  Index* corners = faces.mutable_data();
  for (const auto& face : ridge.mesh.faces) corners = std::copy(face.begin(), face.end(), corners);
  return py::dict("faces"_a = faces, "area"_a = ridge.mesh.area, "columns"_a = give(std::move(ridge.columns)),
                  "curves"_a = curves, "junctions"_a = junctions, "floor"_a = ridge.floor);
}

core::Polylines polylines(const core::Space& space, const Array& points, std::vector<Index> sizes,
                          std::vector<bool> closed) {
  const core::Rows all = rows(points, space.ndim());
  if (sizes.size() != closed.size() || std::accumulate(sizes.begin(), sizes.end(), Index{0}) != all.count)
    throw py::value_error("the curves do not match the points");
  return {all, std::move(sizes), std::move(closed)};
}

}  // namespace

void register_ridge(py::module_& module) {
  module.def("find_ridge", find_ridge);
  module.def("uncertainty", [](const Source& source, const Array& x, Index dim, bool log, Index resamples,
                               std::uint64_t seed, const Run& run) {
    const core::Rows points = rows(x, source.space().ndim());
    Vector out = run([&] { return core::uncertainty(source, points, dim, log, resamples, seed); });
    return give(out);
  });
  module.def("positions", [](const core::Space& space, const Array& points, std::vector<Index> sizes,
                             std::vector<bool> closed) {
    return give(core::positions_on(space, polylines(space, points, std::move(sizes), std::move(closed))));
  });
  module.def("project", [](const core::Space& space, const Array& points, std::vector<Index> sizes,
                           std::vector<bool> closed, const Array& x, const Run& run) {
    const core::Polylines lines = polylines(space, points, std::move(sizes), std::move(closed));
    const core::Rows queries = rows(x, space.ndim());
    return give(run([&] { return core::project(space, lines, queries); }));
  });
}

}  // namespace stableridge::bindings
