// Bindings only convert, release the GIL and call. Python has validated the arguments.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <optional>

#include "gil.hpp"
#include "stableridge/api/filaments.hpp"
#include "stableridge/fields/pixels.hpp"

namespace stableridge::bindings {

namespace py = pybind11;
using core::Index;
using core::Vector;
/// Copied unless it is contiguous and aligned. An array that Dask has sent may start at any byte.
template <class T>
using ArrayOf =
    py::array_t<T, py::array::c_style | py::array::forcecast | int{py::detail::npy_api::NPY_ARRAY_ALIGNED_}>;
using Array = ArrayOf<double>;

void register_spatial(py::module_& module);
void register_fields(py::module_& module);
void register_samples(py::module_& module);
void register_callback(py::module_& module);
void register_solvers(py::module_& module);
void register_ridge(py::module_& module);
void register_filaments(py::module_& module);
void register_masks(py::module_& module);
void register_network(py::module_& module);
void register_text(py::module_& module);
void register_tiles(py::module_& module);

/// How a call runs: its threads (0 for the default), None or a function of (done, total), and a
/// function that takes each warning.
struct Run {
  Index threads;
  py::object progress;
  py::object warn;

  /// Calls `work` without the GIL, and lets Ctrl-C stop it.
  void call(const std::function<void()>& work) const;

  /// The same for work that has a result.
  template <class Work>
  auto operator()(const Work& work) const {
    std::invoke_result_t<Work> result{};
    call([&] { result = work(); });
    return result;
  }
};

/// Borrows an array of float32, which must not change, and copies any other.
std::shared_ptr<core::Pixels> pixels_of(const py::array& array, const Vector& spacing, bool dark,
                                        const Run& run);

/// Its weights and its caution, or None for the one that is built in.
using Taught = std::optional<std::pair<ArrayOf<float>, double>>;
core::LineModel model_of(const Taught& taught, Index ndim);

/// A dict of arrays, which take the columns' memory.
py::dict give(core::Columns columns);
py::dict give_listing(core::Listing& listing);
py::dict give(core::Filaments found, Index ndim);

inline core::Rows rows(const Array& array, Index ndim = -1) {
  if (array.ndim() != 2 || array.shape(1) < 1 || (ndim >= 0 && array.shape(1) != ndim)) {
    throw py::value_error("points have the wrong shape");
  }
  return {array.data(), array.shape(0), array.shape(1)};
}

/// Null for None.
inline const double* column(const std::optional<Array>& array, Index count) {
  if (!array) return nullptr;
  if (array->size() != count) throw py::value_error("weights have the wrong length");
  return array->data();
}

inline core::Samples samples(const Array& points, const std::optional<Array>& weights, Index ndim = -1) {
  const core::Rows view = rows(points, ndim);
  return {view, column(weights, view.count)};
}

inline Vector vector(const Array& array) { return {array.data(), array.data() + array.size()}; }

/// Hands a vector's memory to NumPy. The first extent follows from the others.
template <class T, class Stored>
py::array_t<T> give_as(std::vector<Stored>& values, std::vector<py::ssize_t> shape = {}) {
  static_assert(sizeof(T) == sizeof(Stored));
  auto count = static_cast<py::ssize_t>(values.size());
  for (const py::ssize_t extent : shape) count /= extent;
  shape.insert(shape.begin(), count);
  auto owner = std::make_unique<std::vector<Stored>>(std::move(values));
  const auto* data = reinterpret_cast<const T*>(owner->data());
  const py::capsule capsule(owner.get(), [](void* held) { delete static_cast<std::vector<Stored>*>(held); });
  std::ignore = owner.release();
  return py::array_t<T>(shape, data, capsule);
}

template <class T>
py::array_t<T> give(std::vector<T>& values, std::vector<py::ssize_t> shape = {}) {
  return give_as<T>(values, std::move(shape));
}

/// Keeps a Python object alive for the core, which may let go of it without the GIL.
inline std::shared_ptr<py::object> held(py::object object) {
  return {new py::object(std::move(object)),
          [](const py::object* owned) { with_gil([&] { delete owned; }); }};
}

}  // namespace stableridge::bindings
