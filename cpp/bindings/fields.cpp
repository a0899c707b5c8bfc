#include "bindings.hpp"
#include "stableridge/fields/analytic.hpp"
#include "stableridge/fields/crispy_kde.hpp"
#include "stableridge/fields/image.hpp"
#include "stableridge/fields/kde.hpp"
#include "stableridge/fields/spherical_kde.hpp"

namespace stableridge::bindings {
namespace {

using core::Field;
using Shared = std::shared_ptr<Field>;

py::list derivatives(const Field& field, const Array& x, Index order, bool log, const Run& run) {
  const core::Rows points = rows(x, field.ndim());
  py::list tensors;
  std::vector<double*> out;
  for (std::vector<py::ssize_t> shape{points.count}; core::length(shape) <= order + 1;
       shape.push_back(points.ndim)) {
    py::array_t<double> tensor(shape);
    out.push_back(tensor.mutable_data());
    tensors.append(tensor);
  }
  run([&] { core::derivatives(field, log, points, order, out.data()); });
  return tensors;
}

template <class Kde, class... Extra>
Shared direct_kde(const Array& points, const std::optional<Array>& weights,
                  const std::shared_ptr<core::Space>& space, double bandwidth, Extra... extra,
                  const Run& run) {
  const core::Samples all = samples(points, weights, space->ndim());
  return run([&] { return std::make_shared<Kde>(all, space, bandwidth, extra...); });
}

}  // namespace

void register_fields(py::module_& module) {
  py::classh<Field>(module, "Field")
      .def("derivatives", derivatives)
      .def("estimate_levels", [](const Field& field, const Array& x, bool log, const Run& run) {
        const core::Rows points = rows(x, field.ndim());
        Vector out = run([&] { return core::estimate_levels(field, log, points); });
        return give(out);
      });
  module.def("gaussian_kde", direct_kde<core::GaussianKde>);
  module.def("compact_kde", direct_kde<core::CompactKde>);
  module.def("crispy_kde", direct_kde<core::CrispyKde, double>);
  module.def("spherical_kde",
             [](const Shared& around) -> Shared { return std::make_shared<core::SphericalKde>(around); });
  module.def("circle_density", [](double radius, double noise) -> Shared {
    return std::make_shared<core::CircleDensity>(radius, noise);
  });
  module.def("gaussian_mixture",
             [](const Array& means, const Array& precisions, const Array& log_peaks, double scale) -> Shared {
               return std::make_shared<core::GaussianMixture>(rows(means), vector(precisions),
                                                              vector(log_peaks), scale);
             });
  module.def("polynomial", [](const Array& exponents, const Array& coefficients, double scale) -> Shared {
    return std::make_shared<core::Polynomial>(rows(exponents), vector(coefficients), scale);
  });
  module.def("image",
             [](const Array& pixels, const Vector& spacing, double bandwidth, double background,
                const Run& run) -> Shared {
               const std::vector<Index> shape(pixels.shape(), pixels.shape() + pixels.ndim());
               return run([&] {
                 return std::make_shared<core::Image>(pixels.data(), shape, spacing, bandwidth, background);
               });
             });
}

}  // namespace stableridge::bindings
