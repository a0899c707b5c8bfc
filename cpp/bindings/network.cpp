#include "bindings.hpp"
#include "stableridge/network/labels.hpp"
#include "stableridge/network/pruned.hpp"
#include "stableridge/network/rooted.hpp"
#include "stableridge/network/tables.hpp"

namespace stableridge::bindings {
namespace {

using core::Layout;
using namespace pybind11::literals;

core::End end_named(const std::string& name) {
  for (const core::End end : {core::End::kJunction, core::End::kBoundary}) {
    if (name == name_of(end)) return end;
  }
  return core::End::kFaded;
}

/// A curve's size, whether it is closed, and the names of its ends. A stop's junction, curve and point.
using Outlines = std::vector<std::tuple<Index, bool, std::array<std::string, 2>>>;
using Stops = std::vector<std::array<Index, 3>>;

std::unique_ptr<Layout> laid_out(const core::Space& space, const py::dict& columns, const py::dict& measures,
                                 const Outlines& curves, Index junctions, const Stops& stops) {
  core::Listing listing;
  for (const auto& [size, closed, ends] : curves) {
    if (size < 1) throw py::value_error("a curve has no points");
    listing.curves.push_back({size, 0, closed, {end_named(ends[0]), end_named(ends[1])}});
    listing.columns.rows += size;
  }
  const auto take = [](const Array& array, Vector& into) {
    if (array.size() != core::length(into)) throw py::value_error("the curves do not match their columns");
    into = vector(array);
  };
  take(columns["points"].cast<Array>(), listing.columns.add("points", {space.ndim()}));
  take(columns["bridged"].cast<Array>(), listing.columns.add("bridged"));
  for (const auto& [name, member] : core::kPointMeasures)
    take(columns[name].cast<Array>(), listing.columns.add(name));
  listing.measures.rows = core::length(curves);
  for (const char* name : {"significance", "label"})
    take(measures[name].cast<Array>(), listing.measures.add(name));
  listing.stops.resize(junctions);
  for (const auto& [junction, curve, point] : stops) {
    if (point < 0 || point >= listing.curves.at(curve).size)
      throw py::value_error("a junction is off its curve");
    listing.stops.at(junction).push_back({curve, point});
  }
  return std::make_unique<Layout>(space, core::strands_of(listing), listing.stops);
}

Index checked_curve(const Layout& layout, Index curve) {
  if (curve < 0 || curve >= core::length(layout.curves)) throw py::value_error("there is no such curve");
  return curve;
}

}  // namespace

py::dict give_listing(core::Listing& listing) {
  py::list curves;
  for (const auto& [size, length, closed, ends] : listing.curves)
    curves.append(py::make_tuple(size, length, closed, py::make_tuple(name_of(ends[0]), name_of(ends[1]))));
  py::list stops;
  for (Index junction = 0; junction < core::length(listing.stops); ++junction) {
    for (const auto& [strand, station] : listing.stops[junction])
      stops.append(py::make_tuple(junction, strand, station));
  }
  py::list junctions;
  for (core::Junction& junction : listing.junctions)
    junctions.append(py::make_tuple(give(junction.point), junction.curves));
  return py::dict("columns"_a = give(std::move(listing.columns)), "curves"_a = curves,
                  "measures"_a = give(std::move(listing.measures)), "junctions"_a = junctions,
                  "stops"_a = stops);
}

void register_network(const py::module_& module) {
  py::class_<Layout>(module, "Layout")
      .def(py::init(&laid_out), py::keep_alive<1, 2>())
      .def("tables",
           [](const Layout& layout, bool reversed, const Run& run) {
             core::Tables tables = run([&] { return core::tables_of(layout, reversed); });
             return py::dict("point"_a = give(std::move(tables.points)),
                             "curve"_a = give(std::move(tables.curves)),
                             "branch"_a = give(std::move(tables.branches)),
                             "junction"_a = give(std::move(tables.junctions)),
                             "network"_a = give(std::move(tables.network)));
           })
      .def("pruned",
           [](const Layout& layout, const std::vector<bool>& kept, double min_twig, Index parts,
              const Run& run) {
             if (kept.size() != layout.curves.size()) throw py::value_error("each curve must be kept or not");
             core::Listing left = run(
                 [&] { return core::listing_of(layout.space, core::pruned(layout, kept, min_twig, parts)); });
             return give_listing(left);
           })
      .def("labels",
           [](const Layout& layout, const std::vector<Index>& labels, const std::vector<Index>& corner,
              const std::vector<Index>& shape, const Vector& spacing, const Run& run) {
             const Index d = layout.space.ndim();
             if (labels.size() != layout.branches.size() || d > 3 || core::length(corner) != d ||
                 core::length(shape) != d || core::length(spacing) != d)
               throw py::value_error("the labels or the box do not match the network");
             auto drawn = run([&] { return core::labels_of(layout, labels, {corner, shape, spacing}); });
             return give(drawn).reshape(shape);
           });
  py::class_<core::Rooted>(module, "Rooted")
      .def(py::init([](const Layout& layout, Index curve, double position) {
             return std::make_unique<core::Rooted>(layout, checked_curve(layout, curve), position);
           }),
           py::keep_alive<1, 2>())
      .def("branches", [](const core::Rooted& rooted) { return give(rooted.branches()); })
      .def("distances", [](const core::Rooted& rooted, const ArrayOf<Index>& curves, const Array& positions) {
        Vector out = vector(positions);
        if (curves.size() != positions.size()) throw py::value_error("each position needs a curve");
        for (Index i = 0; i < core::length(out); ++i)
          out[i] = rooted.distance(checked_curve(rooted.layout(), curves.data()[i]), out[i]);
        return give(out);
      });
}

}  // namespace stableridge::bindings
