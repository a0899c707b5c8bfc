#include "bindings.hpp"
#include "stableridge/select/metric.hpp"
#include "stableridge/spatial/nearest.hpp"
#include "stableridge/spatial/sphere.hpp"

namespace stableridge::bindings {

void register_spatial(py::module_& module) {
  using core::Space;
  py::classh<Space>(module, "Space")
      .def(py::init<Vector>())
      .def("wrap",
           [](const Space& space, const Array& x) {
             Vector out = core::copy_of(rows(x, space.ndim()));
             for (Index at = 0; at < core::length(out); at += space.ndim()) space.wrap(&out[at]);
             return give(out, {space.ndim()});
           })
      .def("embed",
           [](const Space& space, const Array& x, const Run& run) {
             const core::Rows points = rows(x, space.ndim());
             Vector out = run([&] { return space.embed_all(points); });
             return give(out, {space.flat().ndim()});
           })
      .def_property_readonly("flat_periods", [](const Space& space) { return space.flat().periods(); });
  py::classh<core::SphereAndLine, Space>(module, "SphereAndLine").def(py::init<double>());
  py::classh<core::Chart, Space>(module, "Chart")
      .def_static("lengths", core::metric_of_lengths)
      .def_static("covariance", core::metric_of_covariance)
      .def_static("polar",
                  [](double offset, double sign) -> std::shared_ptr<core::Chart> {
                    return std::make_shared<core::Polar>(offset, sign);
                  })
      .def("lift", [](const core::Chart& chart, const Array& x) {
        Vector out = core::copy_of(rows(x, chart.ndim()));
        chart.lift_all(out);
        return give(out, {chart.ndim()});
      });
  py::classh<core::Sphere, Space>(module, "Sphere").def(py::init<>());
  py::class_<core::Domain>(module, "Domain")
      .def_static("box", [](const Vector& low, const Vector& high) { return core::Domain{low, high, {}}; })
      .def_static("shell", [](const Vector& centre, double inner, double outer) {
        return core::Domain{{}, {}, centre, inner, outer};
      });
  module.def("nearest_distances", [](const Array& points, const Array& targets, const Run& run) {
    const core::Rows first = rows(points);
    const core::Rows second = rows(targets, first.ndim);
    Vector apart = run([&] { return core::nearest_distances(*Space::open(first.ndim), first, second); });
    return give(apart);
  });
  module.def("hausdorff", [](const Array& a, const Array& b, const Run& run) {
    const core::Rows first = rows(a);
    const core::Rows second = rows(b, first.ndim);
    return run([&] { return core::hausdorff(first, second); });
  });
}

}  // namespace stableridge::bindings
