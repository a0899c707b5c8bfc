#include "bindings.hpp"
#include "stableridge/ridge/cover.hpp"
#include "stableridge/ridge/curves.hpp"
#include "stableridge/ridge/floor.hpp"

namespace stableridge::bindings {
namespace {

using core::Field;
using core::RidgeOptions;
using core::RidgePoints;

py::array_t<double> table(RidgePoints& points) { return give(points.values, {points.width()}); }

RidgePoints from_table(const Field& field, const Array& array, const RidgeOptions& options) {
  RidgePoints points(field.ndim(), options.dim);
  rows(array, points.width());
  points.values = vector(array);
  return points;
}

py::tuple network(const Field& field, const Array& seed_table, const RidgeOptions& options, const Run& run) {
  const RidgePoints seeds = from_table(field, seed_table, options);
  core::Network out =
      run([&] { return core::assemble(field, core::trace(field, seeds, options), options.min_length); });
  py::list curves;
  py::list junctions;
  for (core::Curve& curve : out.curves) {
    curves.append(py::make_tuple(table(curve.points), curve.length, curve.closed,
                                 static_cast<int>(curve.ends[0]), static_cast<int>(curve.ends[1])));
  }
  for (core::Junction& junction : out.junctions)
    junctions.append(py::make_tuple(give(junction.point), junction.curves));
  return py::make_tuple(curves, junctions);
}

void register_options(const py::module_& module) {
  py::class_<core::Domain>(module, "Domain")
      .def_static("box", [](const Vector& low, const Vector& high) { return core::Domain{low, high, {}}; })
      .def_static("shell", [](const Vector& centre, double inner, double outer) {
        return core::Domain{{}, {}, centre, inner, outer};
      });
  py::class_<RidgeOptions>(module, "RidgeOptions")
      .def(py::init<>())
      .def_readwrite("dim", &RidgeOptions::dim)
      .def_readwrite("log", &RidgeOptions::log)
      .def_readwrite("floor", &RidgeOptions::floor)
      .def_readwrite("floor_is_log", &RidgeOptions::floor_is_log)
      .def_readwrite("crest", &RidgeOptions::crest)
      .def_readwrite("screen_starts", &RidgeOptions::screen_starts)
      .def_readwrite("domain", &RidgeOptions::domain)
      .def_readwrite("min_length", &RidgeOptions::min_length)
      .def_readwrite("reach", &RidgeOptions::reach);
}

}  // namespace

void register_ridge(py::module_& module) {
  register_options(module);
  module.attr("empty_depth") = core::kEmptyDepth;
  module.def("network", network);
  module.def("seeds", [](const Field& field, const Array& x, const RidgeOptions& options, const Run& run) {
    const core::Rows starts = rows(x, field.ndim());
    RidgePoints out = run([&] { return core::seeds_from(field, starts, options); });
    return table(out);
  });
  module.def("cover",
             [](const Field& field, const Array& seed_table, const RidgeOptions& options, const Run& run) {
               const RidgePoints seeds = from_table(field, seed_table, options);
               RidgePoints out = run([&] { return core::cover(field, seeds, options); });
               return table(out);
             });
  module.def("trimmed_floor", [](const Field& field, const Array& points, const std::optional<Array>& weights,
                                 double trim, const Run& run) {
    const core::Samples all = samples(points, weights, field.ndim());
    return run([&] { return core::trimmed_floor(field, all, trim); });
  });
  module.def("default_floor", [](const Field& field, const Array& points, const std::optional<Array>& weights,
                                 Index dim, double log_unit, const Run& run) {
    const core::Samples all = samples(points, weights, field.ndim());
    return run([&] { return core::default_floor(field, all, dim, log_unit); });
  });
}

}  // namespace stableridge::bindings
