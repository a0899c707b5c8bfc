#include "bindings.hpp"
#include "stableridge/fields/lattice_kde.hpp"

namespace stableridge::bindings {
namespace {

using core::Lattice;
using Cells = ArrayOf<Index>;

py::tuple to_arrays(const Lattice& lattice) {
  const Index size = lattice.plan().block_size;
  std::vector<Index> cells;
  Vector nodes;
  nodes.reserve(lattice.cells().size() * size);
  for (const core::Cell& cell : lattice.cells()) {
    cells.insert(cells.end(), cell.begin(), cell.end());
    core::append(nodes, lattice.find(cell), size);
  }
  return py::make_tuple(give(cells, {3}), give(nodes, {size}), lattice.total_weight());
}

void add_arrays(Lattice& lattice, const Cells& cells, const Array& nodes, double weight) {
  const core::Rows blocks = rows(nodes, lattice.plan().block_size);
  if (cells.size() != 3 * blocks.count) throw py::value_error("cells and nodes do not match");
  const Index* cell = cells.data();
  const py::gil_scoped_release released;
  for (Index i = 0; i < blocks.count; ++i, cell += 3)
    core::add_scaled(lattice.obtain({cell[0], cell[1], cell[2]}), 1, blocks[i], blocks.ndim);
  lattice.add_weight(weight);
}

}  // namespace

void register_lattice(py::module_& module) {
  py::register_exception<core::NeedsDirectSum>(module, "NeedsDirectSum");
  py::classh<Lattice>(module, "Lattice")
      .def(py::init([](Index ndim, double bandwidth, double accuracy) {
        return std::make_unique<Lattice>(core::LatticePlan(ndim, bandwidth, accuracy));
      }))
      .def_property_readonly("window", [](const Lattice& lattice) { return lattice.plan().window; })
      .def_property_readonly("tile_width",
                             [](const Lattice& lattice) {
                               return static_cast<double>(lattice.plan().side) * lattice.plan().spacing;
                             })
      .def_property_readonly("nbytes",
                             [](const Lattice& lattice) {
                               return 8 * core::length(lattice.cells()) * lattice.plan().block_size;
                             })
      .def("reaches", [](const Lattice& lattice, double x) { return lattice.plan().reaches(x); })
      .def("spread",
           [](Lattice& lattice, const Array& points, const std::optional<Array>& weights, const Run& run) {
             const core::Samples all = samples(points, weights, lattice.plan().ndim);
             run([&] { lattice.spread(all); });
           })
      .def("to_arrays", to_arrays)
      .def("add_arrays", add_arrays);
  module.def("lattice_kde",
             [](const std::shared_ptr<Lattice>& lattice, const std::shared_ptr<core::Space>& space,
                const std::shared_ptr<core::Field>& direct, bool obtainable) -> std::shared_ptr<core::Field> {
               return std::make_shared<core::LatticeKde>(lattice, space, direct, obtainable);
             });
}

}  // namespace stableridge::bindings
