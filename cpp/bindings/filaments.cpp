#include "stableridge/api/filaments.hpp"

#include "bindings.hpp"
#include "stableridge/images/lessons.hpp"
#include "stableridge/images/sighting.hpp"

namespace stableridge::bindings {
namespace {

py::dict find_filaments(const core::Source& source, const Vector& bandwidths, double false_alarms,
                        double min_length, const std::optional<core::Domain>& domain, const Taught& taught,
                        const Run& run) {
  const std::optional<core::LineModel> model =
      taught ? std::optional(model_of(taught, source.space().ndim())) : std::nullopt;
  const core::FilamentRequest request{bandwidths, false_alarms, min_length, domain.value_or(core::Domain()),
                                      model ? &*model : nullptr};
  return give(run([&] { return core::find_filaments(source, request); }), source.space().ndim());
}

std::shared_ptr<const core::Pixels> pixels_in(const core::Source& source) {
  if (!source.pixels()) throw py::value_error("the source is no image");
  return source.pixels();
}

template <class T>
py::list give_planes(std::vector<core::Sheet<T>>& planes) {
  py::list all;
  for (core::Sheet<T>& plane : planes) all.append(give(plane.values, {plane.columns}));
  return all;
}

py::list lessons(const core::Source& source, const Run& run) {
  const auto pixels = pixels_in(source);
  py::list all;
  for (auto& [copy, axes, pixel, details, awake] : run([&] { return core::lessons_of(*pixels); })) {
    all.append(py::make_tuple(give_planes(details), give_planes(awake), axes, pixel, copy.aspect, copy.block,
                              copy.depth, copy.rarer));
  }
  return all;
}

}  // namespace

core::LineModel model_of(const Taught& taught, Index ndim) {
  if (!taught) return core::LineModel::built_in(ndim);
  return {ndim, {taught->first.data(), static_cast<std::size_t>(taught->first.size())}, taught->second};
}

py::dict give(core::Filaments found, Index ndim) {
  Vector middles;
  Vector numbers;
  py::list reasons;
  for (const core::Rejection& one : found.rejections) {
    core::append(middles, one.middle.data(), one.middle.size());
    numbers.insert(numbers.end(), {one.bandwidth, one.length, one.significance});
    reasons.append(name_of(one.reason));
  }
  py::dict all = give_listing(found);
  all["bandwidths"] = give(found.bandwidths);
  all["rejections"] = py::make_tuple(give(middles, {ndim}), give(numbers, {3}), reasons);
  all["other_way"] = found.other_way;
  return all;
}

void register_filaments(py::module_& module) {
  module.def("find_filaments", find_filaments);
  module.def("line_map", [](const core::Source& source, const Vector& bandwidths, const Taught& taught,
                            const Run& run) {
    const auto pixels = pixels_in(source);
    const core::LineModel model = model_of(taught, pixels->ndim);
    std::vector<float> shares = run([&] { return core::line_map_of(*pixels, {model, bandwidths}); });
    return give(shares, {pixels->shape.end() - pixels->ndim + 1, pixels->shape.end()});
  });
  module.def("lessons", lessons);
  module.def("check_model", [](const Taught& taught, Index ndim) { model_of(taught, ndim); });
  module.def("built_in_weights", [](Index ndim) {
    std::vector<float> weights = core::built_in_weights(ndim);
    return give(weights);
  });
  module.def("typical_bandwidth", [](const core::Source& source, const Run& run) {
    return run([&] { return core::typical_bandwidth(source); });
  });
}

}  // namespace stableridge::bindings
