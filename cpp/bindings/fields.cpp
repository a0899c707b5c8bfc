#include "bindings.hpp"
#include "stableridge/fields/analytic.hpp"
#include "stableridge/select/bandwidth.hpp"
#include "stableridge/sources/formula_source.hpp"
#include "stableridge/sources/pixel_source.hpp"
#include "stableridge/sources/sample_source.hpp"

namespace stableridge::bindings {
namespace {

using core::Field;
using core::SampleSource;
using core::Source;

py::list derivatives(const Source& source, const Array& x, Index order, bool log, const Run& run) {
  const core::Rows points = rows(x, source.space().ndim());
  py::list tensors;
  std::vector<double*> out;
  for (std::vector<py::ssize_t> shape{points.count}; core::length(shape) <= order + 1;
       shape.push_back(points.ndim)) {
    py::array_t<double> tensor(shape);
    out.push_back(tensor.mutable_data());
    tensors.append(tensor);
  }
  // A lattice has no fourth derivatives, so it would serve none of these points.
  const Index evaluations = order == core::kMaxOrder ? 0 : points.count;
  run.call([&] {
    source.with_field(evaluations,
                      [&](const Field& field) { core::derivatives(field, log, points, order, out.data()); });
  });
  return tensors;
}

py::array_t<double> estimate_levels(const Source& source, const Array& x, bool log, const Run& run) {
  const core::Rows points = rows(x, source.space().ndim());
  Vector out = run([&] {
    return on_field(source, points.count,
                    [&](const Field& field) { return core::estimate_levels(field, log, points); });
  });
  return give(out);
}

template <class Formula, class... Arguments>
std::shared_ptr<Source> formula(const Arguments&... arguments) {
  return std::make_shared<core::FormulaSource>(std::make_shared<Formula>(arguments...));
}

void register_estimates(const py::module_& module) {
  py::classh<core::Kernel>(module, "Kernel")
      .def_static("gaussian", core::gaussian_kernel)
      .def_static("compact", core::compact_kernel)
      .def_static("spherical", core::spherical_kernel)
      .def_static("crispy", core::crispy_kernel);
  py::enum_<core::Method>(module, "Method")
      .value("auto", core::Method::kAuto)
      .value("exact", core::Method::kExact)
      .value("lattice", core::Method::kLattice);
  py::enum_<core::BandwidthRule>(module, "Rule")
      .value("auto", core::BandwidthRule::kAutomatic)
      .value("silverman", core::BandwidthRule::kSilverman);
  py::classh<SampleSource, Source>(module, "SampleSource")
      .def(py::init([](const std::shared_ptr<core::SampleStore>& store,
                       const std::shared_ptr<core::Kernel>& kernel, core::Method method, double accuracy,
                       core::Bandwidth bandwidth, const std::shared_ptr<core::Chart>& chart, const Run& run) {
        return run([&] {
          return std::make_shared<SampleSource>(store, core::Estimator{kernel, method, accuracy}, bandwidth,
                                                chart);
        });
      }))
      .def("warn_if_implausible",
           [](const SampleSource& source, const Run& run) {
             run.call([&] { core::warn_if_implausible(source.sums().store(), source.scale()); });
           })
      .def("uses_lattice",
           [](const SampleSource& source, Index evaluations, const Run& run) {
             return run([&] { return source.sums().uses_lattice(evaluations); });
           })
      .def("spread",
           [](const SampleSource& source, const Array& packed, const Run& run) {
             run.call(
                 [&] { source.sums().lattice({packed.data(), static_cast<std::size_t>(packed.size())}); });
           })
      .def("packed_lattice",
           [](const SampleSource& source) {
             const auto lattice = source.sums().built_lattice();
             Vector packed = lattice ? lattice->pack() : Vector();
             return give(packed);
           })
      .def_property_readonly(
          "lattice_bytes",
          [](const SampleSource& source) {
            const auto lattice = source.sums().built_lattice();
            return lattice ? 8 * core::length(lattice->cells()) * lattice->plan().block_size : 0;
          })
      .def_property_readonly("has_tree", [](const SampleSource& source) { return source.sums().has_tree(); });
}

}  // namespace

std::shared_ptr<core::Pixels> pixels_of(const py::array& array, const Vector& spacing, bool dark,
                                        const Run& run) {
  const std::vector<Index> shape(array.shape(), array.shape() + array.ndim());
  if (!array.dtype().is(py::dtype::of<float>())) {
    const Array pixels(array);
    return run([&] { return std::make_shared<core::Pixels>(pixels.data(), shape, spacing, dark); });
  }
  const ArrayOf<float> pixels(array);
  const auto owner = held(pixels);
  return run([&] { return std::make_shared<core::Pixels>(pixels.data(), owner, shape, spacing, dark); });
}

void register_fields(py::module_& module) {
  py::classh<Source>(module, "Source")
      .def_property_readonly("scale", &Source::scale)
      .def("derivatives", derivatives)
      .def("estimate_levels", estimate_levels);
  register_estimates(module);
  module.def("circle_density", formula<core::CircleDensity, double, double>);
  module.def("gaussian_mixture", [](const Array& means, const Array& variances, const Array& axes,
                                    const Array& shares, double scale) {
    return formula<core::GaussianMixture>(rows(means), rows(variances), vector(axes), vector(shares), scale);
  });
  module.def("polynomial", [](const Array& exponents, const Array& coefficients, double scale) {
    return formula<core::Polynomial>(rows(exponents), vector(coefficients), scale);
  });
  module.def("image",
             [](const py::array& pixels, const Vector& spacing, bool dark, double bandwidth,
                const Run& run) -> std::shared_ptr<Source> {
               return std::make_shared<core::PixelSource>(pixels_of(pixels, spacing, dark, run), bandwidth);
             });
}

}  // namespace stableridge::bindings
