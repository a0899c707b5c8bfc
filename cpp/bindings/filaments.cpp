#include "stableridge/api/filaments.hpp"

#include "bindings.hpp"
#include "stableridge/images/sighting.hpp"

namespace stableridge::bindings {
namespace {

py::dict find_filaments(const core::Source& source, const Vector& bandwidths, double false_alarms,
                        double min_length, const std::optional<core::Domain>& domain, const Run& run) {
  const core::FilamentRequest request{bandwidths, false_alarms, min_length, domain.value_or(core::Domain())};
  return give(run([&] { return core::find_filaments(source, request); }), source.space().ndim());
}

}  // namespace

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
  module.def("line_map", [](const core::Source& source, const Vector& bandwidths, const Run& run) {
    const auto pixels = source.pixels();
    if (!pixels) throw py::value_error("the source is no image");
    std::vector<float> shares = run([&] { return core::line_map_of(*pixels, bandwidths); });
    return give(shares, {pixels->shape.end() - pixels->ndim + 1, pixels->shape.end()});
  });
  module.def("typical_bandwidth", [](const core::Source& source, const Run& run) {
    return run([&] { return core::typical_bandwidth(source); });
  });
}

}  // namespace stableridge::bindings
