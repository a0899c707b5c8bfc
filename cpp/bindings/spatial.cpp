#include "bindings.hpp"
#include "stableridge/spatial/nearest.hpp"
#include "stableridge/spatial/pair_counts.hpp"
#include "stableridge/spatial/sphere.hpp"
#include "stableridge/spatial/thinning.hpp"

namespace stableridge::bindings {
namespace {

using core::Space;

py::array_t<double> distances(const Space& space, const Array& a, const Array& b) {
  const core::Rows from = rows(a, space.ndim());
  const core::Rows to = rows(b, space.ndim());
  Vector out(std::min(from.count, to.count));
  for (Index i = 0; i < core::length(out); ++i) out[i] = space.distance(from[i], to[i]);
  return give(out);
}

py::tuple project(const Space& space, const Array& starts, const Array& ends, const Array& x,
                  const Run& run) {
  const Index d = space.ndim();
  const core::Rows points = rows(x, d);
  const core::Rows from = rows(starts, d);
  const core::Rows to = rows(ends, d);
  Vector places(points.count * d, core::kNaN);
  Vector distance(points.count);
  Vector share(points.count);
  std::vector<Index> segment(points.count);
  run([&] {
    const core::SegmentTree tree(space, from, to);
    core::parallel_for(points.count, 256, [&](Index i) {
      const auto hit = tree.nearest(points[i]);
      if (hit.segment >= 0) tree.place_of(hit, &places[i * d]);
      distance[i] = hit.distance;
      share[i] = hit.share;
      segment[i] = hit.segment;
    });
  });
  return py::make_tuple(give(places, {d}), give(distance), give(segment), give(share));
}

py::tuple sketch(const Array& points, const std::optional<Array>& weights, const std::optional<Array>& copies,
                 Index level, const Run& run) {
  const core::Samples all = samples(points, weights);
  const double* counts = column(copies, all.points.count);
  core::Sketch out = run([&] { return core::sketch(all, counts, level); });
  return py::make_tuple(give(out.points, {all.points.ndim}), give(out.weights), give(out.copies), out.level);
}

void register_space(const py::module_& module) {
  py::classh<Space>(module, "Space")
      .def(py::init<Vector>())
      .def_property_readonly("periods", &Space::periods)
      .def("distances", distances)
      .def("project", project)
      .def("embed",
           [](const Space& space, const Array& x, const Run& run) {
             const core::Rows points = rows(x, space.ndim());
             Vector out = run([&] { return space.embed_all(points); });
             return give(out, {space.flat().ndim()});
           })
      .def("nearest_distances", [](const Space& space, const Array& x, const Array& y, const Run& run) {
        const core::Rows points = rows(x, space.ndim());
        const core::Rows targets = rows(y, space.ndim());
        Vector out = run([&] { return core::nearest_distances(space, points, targets); });
        return give(out);
      });
  py::classh<core::Sphere, Space>(module, "Sphere").def(py::init<>());
}

}  // namespace

void register_spatial(py::module_& module) {
  register_space(module);
  module.def("sketch", sketch);
  module.def("directed_hausdorff", [](const Array& a, const Array& b, const Run& run) {
    const core::Rows points = rows(a);
    const core::Rows targets = rows(b, points.ndim);
    return run([&] { return core::directed_hausdorff(points, targets); });
  });
  module.def("first_in_each_cell", [](const Array& x, double side, const Run& run) {
    const core::Rows points = rows(x);
    auto out = run([&] { return core::first_in_each_cell(points, side); });
    return give(out);
  });
  module.def("neighbour_counts", [](const Array& x, double radius) {
    auto out = core::neighbour_counts(rows(x), radius);
    return give(out);
  });
  module.def("distance_histograms", [](const Space& space, const Array& points, const Array& weights,
                                       const std::vector<Index>& queries, double unit, const Run& run) {
    const core::Rows view = rows(points, space.ndim());
    const core::Samples all{view, column(weights, view.count)};
    Vector knots = core::histogram_knots();
    const Index size = core::length(knots);
    Vector out = run([&] { return core::distance_histograms(space, all, queries, unit); });
    return py::make_tuple(give(knots), give(out, {size}));
  });
}

}  // namespace stableridge::bindings
