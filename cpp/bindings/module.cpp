#include "bindings.hpp"
#include "stableridge/base/quota.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::bindings {

void Run::call(const std::function<void()>& work) const {
  std::vector<std::string> warnings;
  {
    const core::Job job(threads, [this](Index done, Index total) {
      with_gil([&] {
        if (PyErr_CheckSignals() != 0) throw py::error_already_set();
        if (!progress.is_none()) progress(done, total);
      });
    });
    without_gil(work);
    warnings = std::move(job.warnings);
  }
  for (auto message = warnings.begin(); message != warnings.end(); ++message) {
    if (std::find(warnings.begin(), message, *message) == message) unless_ended([&] { warn(*message); });
  }
}

py::dict give(core::Columns columns) {
  py::dict arrays;
  for (auto& [name, column] : columns.named) {
    column.shape.insert(column.shape.begin(), columns.rows);
    const py::array array = give(column.values).reshape(column.shape);
    const char* dtype = column.kind == core::Column::Kind::kCount ? "int64" : "bool";
    arrays[name.c_str()] =
        column.kind == core::Column::Kind::kReal ? py::object(array) : array.attr("astype")(dtype);
  }
  return arrays;
}

}  // namespace stableridge::bindings

PYBIND11_MODULE(_core, module) {
  using namespace stableridge;
  using namespace stableridge::bindings;
  module.doc() = "The compiled core of stableridge. It is private: use the package's own names.";
  module.attr("isa") = core::kernels().name;
  module.attr("compiler") = STABLERIDGE_COMPILER;
  module.attr("openmp") = core::has_openmp();
  module.def("default_threads", core::default_threads);
  module.def("cpu_quota", core::cpu_quota);
  py::class_<Run>(module, "Run").def(py::init<Index, py::object, py::object>());
  register_spatial(module);
  register_samples(module);
  register_fields(module);
  register_callback(module);
  register_solvers(module);
  register_ridge(module);
  register_filaments(module);
  register_masks(module);
  register_network(module);
  register_tiles(module);
  register_text(module);
}
