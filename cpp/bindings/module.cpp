#include "bindings.hpp"
#include "stableridge/sums/kernels.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace stableridge;
  using namespace stableridge::bindings;
  module.doc() = "The compiled core of stableridge. It is private: use the package's own names.";
  module.attr("isa") = core::kernels().name;
  module.attr("compiler") = STABLERIDGE_COMPILER;
  module.attr("openmp") = core::has_openmp();
  module.def("default_threads", core::default_threads);
  py::class_<Run>(module, "Run").def(py::init<Index, py::object>());
  register_spatial(module);
  register_fields(module);
  register_lattice(module);
  register_callback(module);
  register_solvers(module);
  register_ridge(module);
}
