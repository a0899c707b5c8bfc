#include "bindings.hpp"
#include "stableridge/api/paths.hpp"
#include "stableridge/network/edits.hpp"
#include "stableridge/network/forest.hpp"
#include "stableridge/network/labels.hpp"
#include "stableridge/network/pruned.hpp"
#include "stableridge/network/rooted.hpp"
#include "stableridge/network/sholl.hpp"
#include "stableridge/network/tables.hpp"
#include "stableridge/network/trees.hpp"

namespace stableridge::bindings {
namespace {

using core::Layout;
using namespace pybind11::literals;

/// Python and the stored files number a curve's ends so.
constexpr std::array kEnds{core::End::kFaded, core::End::kJunction, core::End::kBoundary};

/// Python has checked that the parts agree.
std::unique_ptr<Layout> laid_out(const core::Space& space, const py::dict& columns, const py::dict& measures,
                                 const ArrayOf<Index>& stops) {
  core::Listing listing;
  const auto sizes = measures["size"].cast<ArrayOf<Index>>();
  const auto closed = measures["closed"].cast<ArrayOf<bool>>();
  const auto ends = measures["ends"].cast<ArrayOf<Index>>();
  for (Index c = 0; c < sizes.size(); ++c) {
    if (sizes.at(c) < 1) throw py::value_error("a curve has no points");
    listing.curves.push_back(
        {sizes.at(c), 0, closed.at(c), {kEnds.at(ends.at(c, 0)), kEnds.at(ends.at(c, 1))}});
    listing.columns.rows += sizes.at(c);
  }
  const auto take = [](const py::object& given, Vector& into) {
    const auto array = given.cast<Array>();
    if (array.size() != core::length(into)) throw py::value_error("the curves do not match their columns");
    std::copy_n(array.data(), array.size(), into.data());
  };
  take(columns["points"], listing.columns.add("points", {space.ndim()}));
  take(columns["bridged"], listing.columns.add("bridged"));
  for (const auto& [name, member] : core::kPointMeasures) take(columns[name], listing.columns.add(name));
  listing.measures.rows = sizes.size();
  for (const char* name : {"significance", "label"}) take(measures[name], listing.measures.add(name));
  for (Index k = 0; k < stops.shape(0); ++k) {
    const core::Stop stop{stops.at(k, 1), stops.at(k, 2)};
    if (stop.station < 0 || stop.station >= listing.curves.at(stop.strand).size)
      throw py::value_error("a junction is off its curve");
    if (stops.at(k, 0) == core::length(listing.stops)) listing.stops.emplace_back();
    listing.stops.at(stops.at(k, 0)).push_back(stop);
  }
  return std::make_unique<Layout>(space, core::strands_of(listing), listing.stops);
}

/// The listing of the curves that some work makes.
template <class Work>
py::dict listed(const core::Space& space, const Run& run, const Work& work) {
  core::Listing listing = run([&] { return core::listing_of(space, work()); });
  return give_listing(listing);
}

Index checked_curve(const Layout& layout, Index curve) {
  if (curve < 0 || curve >= core::length(layout.curves)) throw py::value_error("there is no such curve");
  return curve;
}

}  // namespace

py::dict give_listing(core::Listing& listing) {
  using Kind = core::Column::Kind;
  core::Columns& measures = listing.measures;
  Vector& sizes = measures.add("size", {}, Kind::kCount);
  Vector& lengths = measures.add("length");
  Vector& closed = measures.add("closed", {}, Kind::kFlag);
  Vector& ends = measures.add("ends", {2}, Kind::kCount);
  for (Index c = 0; c < measures.rows; ++c) {
    const core::Listing::Outline& curve = listing.curves[c];
    sizes[c] = static_cast<double>(curve.size);
    lengths[c] = curve.length;
    closed[c] = curve.closed ? 1 : 0;
    for (const Index side : {0, 1})
      ends[2 * c + side] = static_cast<double>((std::ranges::find(kEnds, curve.ends[side]) - kEnds.begin()) %
                                               core::length(kEnds));
  }
  std::vector<Index> stops;
  for (Index junction = 0; junction < core::length(listing.stops); ++junction) {
    for (const auto& [strand, station] : listing.stops[junction])
      stops.insert(stops.end(), {junction, strand, station});
  }
  return py::dict("columns"_a = give(std::move(listing.columns)), "measures"_a = give(std::move(measures)),
                  "stops"_a = give(stops, {3}));
}

void register_network(py::module_& module) {
  module.def("curves_of_forest", [](const core::Space& space, const Array& points, const Array& widths,
                                    const std::vector<Index>& parents, const Run& run) {
    const core::Rows nodes = rows(points, space.ndim());
    const Vector own = vector(widths);
    return listed(space, run, [&] { return core::curves_of_forest(space, nodes, own, parents); });
  });
  module.def("trees", [](const Array& points, const Array& radii, const Vector& periods,
                         const ArrayOf<Index>& links, bool measured, Index root, const Run& run) {
    const core::Wires wires{
        rows(points, 3), vector(radii), periods, {links.data(), links.data() + links.size()}, measured, root};
    return give(run([&] { return core::trees_of(wires); }));
  });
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
             return listed(layout.space, run, [&] { return core::pruned(layout, kept, min_twig, parts); });
           })
      .def_property_readonly("branches", [](const Layout& layout) { return layout.branches.size(); })
      .def("without",
           [](const Layout& layout, const std::vector<Index>& branches, const Run& run) {
             std::vector<bool> gone(layout.branches.size());
             for (const Index b : branches) gone.at(b) = true;
             return listed(layout.space, run, [&] { return core::without(layout, gone); });
           })
      .def("cut",
           [](const Layout& layout, Index curve, double position, const Run& run) {
             return listed(layout.space, run,
                           [&] { return core::cut(layout, checked_curve(layout, curve), position); });
           })
      .def("with_path",
           [](const Layout& layout, const core::Source& source, const Array& points, const Vector& corner,
              std::int32_t label, const Run& run) {
             const core::PathRequest request{
                 rows(points, core::length(corner)), {corner.data(), core::length(corner)}, label};
             return listed(layout.space, run, [&] { return core::with_path(layout, source, request); });
           })
      .def("crossings",
           [](const Layout& layout, const Vector& centre, const Vector& radii) {
             std::vector<Index> counts =
                 core::crossings(layout, {centre.data(), core::length(centre)}, radii);
             return give(counts);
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
