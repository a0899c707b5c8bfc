#include "bindings.hpp"
#include "stableridge/masks/recognition.hpp"

namespace stableridge::bindings {
namespace {

using core::SegmentationReader;

/// Takes pixels, or with `ends` the values of runs. The last type takes any array that is of none of them.
template <class T, class... Others>
bool add_rows(SegmentationReader& reader, const py::array& array,
              const std::optional<ArrayOf<std::int32_t>>& ends, const Run& run) {
  if constexpr (sizeof...(Others) > 0) {
    if (!array.dtype().equal(py::dtype::of<T>())) return add_rows<Others...>(reader, array, ends, run);
  }
  const ArrayOf<T> pixels(array);
  if (ends && ends->size() != pixels.size()) throw py::value_error("each run needs one end");
  return run([&] {
    return ends ? reader.add_runs(pixels.data(), ends->data(), pixels.size())
                : reader.add(pixels.data(), pixels.size());
  });
}

py::object finish(SegmentationReader& reader, const Run& run) {
  std::optional<core::Segmentation> found = run([&] { return reader.finish(); });
  if (!found) return py::none();
  return py::make_tuple(give_as<std::int64_t>(found->runs.runs).attr("view")("int32").attr("reshape")(-1, 2),
                        give(found->values), give(found->integers));
}

py::dict trace_segmentation(const ArrayOf<std::int32_t>& pairs, const std::vector<Index>& shape,
                            const Vector& spacing, const Vector& bandwidths, double min_length,
                            const std::optional<core::Domain>& domain, const Run& run) {
  std::vector<core::PixelRun> runs(pairs.size() / 2);
  for (Index i = 0; i < core::length(runs); ++i) runs[i] = {pairs.data()[2 * i], pairs.data()[2 * i + 1]};
  const core::FilamentRequest request{bandwidths, 1, min_length, domain.value_or(core::Domain())};
  return give(
      run([&] { return core::find_filaments(core::Runs({shape, spacing}, std::move(runs)), request); }),
      core::length(shape));
}

}  // namespace

void register_masks(py::module_& module) {
  py::class_<SegmentationReader>(module, "SegmentationReader")
      .def(py::init([](const std::vector<Index>& shape, bool dark, bool declared) {
        return SegmentationReader({shape, Vector(shape.size(), 1)}, dark, declared);
      }))
      .def("add", add_rows<std::uint8_t, std::int8_t, std::uint16_t, std::int16_t, std::uint32_t,
                           std::int32_t, std::uint64_t, std::int64_t, float, double>)
      .def("finish", finish);
  module.def("trace_segmentation", trace_segmentation);
}

}  // namespace stableridge::bindings
