#include <pybind11/complex.h>

#include "bindings.hpp"
#include "stableridge/geometry/survey.hpp"
#include "stableridge/solvers/walk.hpp"
#include "stableridge/sources/source.hpp"

namespace stableridge::bindings {
namespace {

using core::Field;
using core::Source;
using namespace pybind11::literals;

/// Wrapped, so that pybind11 never takes it for a Python function.
struct Steps {
  core::RuleMaker maker;
};

py::dict survey(const Source& source, const Array& x, Index dim, bool log, const Run& run) {
  const Index d = source.space().ndim();
  const core::Rows points = rows(x, d);
  core::Survey out = run([&] {
    return on_field(source, points.count,
                    [&](const Field& field) { return core::survey(field, points, dim, log); });
  });
  return py::dict("value"_a = give(out.value), "gradient"_a = give(out.gradient, {d}),
                  "hessian"_a = give(out.hessian, {d, d}), "eigenvalues"_a = give(out.eigenvalues, {d}),
                  "eigenvectors"_a = give(out.eigenvectors, {d, d}), "eigengap"_a = give(out.eigengap),
                  "projector"_a = give(out.projector, {d, d}), "xi"_a = give(out.xi, {d}),
                  "jacobian"_a = give(out.jacobian, {d, d}),
                  "jacobian_eigenvalues"_a = give(out.jacobian_eigenvalues, {d}),
                  "stability"_a = give(out.stability), "concave"_a = give_as<bool>(out.concave),
                  "attracting"_a = give_as<bool>(out.attracting));
}

py::dict walk(const Source& source, const Array& x, const Steps& steps, Index dim, bool log,
              core::Measure measure, double tolerance, Index max_iterations, bool overstep, bool paths,
              Index evaluations, const Run& run) {
  const Index d = source.space().ndim();
  const core::Rows starts = rows(x, d);
  const core::WalkOptions options{dim,      log, steps.maker, measure, tolerance, max_iterations,
                                  overstep, {},  paths};
  core::Walks out = run([&] {
    return on_field(source, evaluations,
                    [&](const Field& field) { return core::walk(field, starts, options); });
  });
  py::list trails;
  for (Vector& path : out.paths) trails.append(give(path, {d}));
  return py::dict("points"_a = give(out.points, {d}), "residual"_a = give(out.residual),
                  "stability"_a = give(out.stability), "status"_a = give_as<std::int8_t>(out.status),
                  "iterations"_a = give(out.iterations), "evaluations"_a = give(out.evaluations),
                  "arc_length"_a = give(out.arc_length), "concave"_a = give_as<bool>(out.concave),
                  "paths"_a = paths ? py::object(trails) : py::none());
}

}  // namespace

void register_solvers(py::module_& module) {
  py::class_<Steps>(module, "Steps")
      .def_static("automatic", [] { return Steps{core::automatic_steps()}; })
      .def_static("constant", [](double alpha) { return Steps{core::constant_steps(alpha)}; })
      .def_static("mean_shift", [](bool geodesic) { return Steps{core::mean_shift_steps(geodesic)}; })
      .def_static("newton", [] { return Steps{core::newton_steps()}; })
      .def_static("flow", [](double time, double rtol) { return Steps{core::flow_steps(time, rtol)}; });
  py::enum_<core::Measure>(module, "Measure")
      .value("DISTANCE", core::Measure::kDistance)
      .value("RESIDUAL", core::Measure::kResidual)
      .value("STEP", core::Measure::kStep)
      .value("ANGLE", core::Measure::kAngle);
  module.def("survey", survey);
  module.def("walk", walk);
  module.def("projector_derivatives",
             [](const Source& source, const Array& x, Index dim, bool log, const Run& run) {
               const Index d = source.space().ndim();
               const core::Rows points = rows(x, d);
               Vector out = run([&] {
                 return on_field(source, points.count, [&](const Field& field) {
                   return core::projector_derivatives(field, points, dim, log);
                 });
               });
               return give(out, {d, d, d});
             });
}

}  // namespace stableridge::bindings
