#include "stableridge/images/search.hpp"

#include "stableridge/filaments/measures.hpp"
#include "stableridge/filaments/settle.hpp"
#include "stableridge/images/drafting.hpp"
#include "stableridge/images/pyramid.hpp"
#include "stableridge/images/readings.hpp"

namespace stableridge::core {

void finish(const std::shared_ptr<const Pixels>& pixels, const Vector& rungs, const Domain& domain,
            Strands& curves) {
  if (curves.empty()) return;
  const Levels levels = levels_of(pixels, rungs);
  parallel_for(length(curves), 8, [&](Index c) {
    read_along(levels, curves[c]);
    carry_on(levels, domain, curves[c]);
  });
  settle(levels, curves);
  parallel_for(length(curves), 1, [&](Index c) {
    measure(levels, curves[c]);
    report_share(0.5 / static_cast<double>(curves.size()));
  });
}

Traced traced_in(const std::shared_ptr<const Pixels>& pixels, const Sought& sought, const Domain& domain) {
  const Vector rungs = pixel_rungs(pixels->extents(), pixels->steps(), sought.bandwidths);
  Stages stages(3);
  const UsualRange range(*pixels);
  const auto draft_of = [&](double sign) {
    Sightings sightings = sightings_of(*pixels, range, sought, sign);
    if (sign > 0) stages.advance();
    const Terms terms(sightings.evidence, pixels->valid_share * static_cast<double>(pixels->size()),
                      sought.least, sought.model.caution);
    return drafted({pixels->extents(), pixels->steps()}, std::move(sightings), rungs, terms);
  };
  Traced found = draft_of(1);
  found.other_way = found.curves.empty() && !draft_of(-1).curves.empty();
  stages.advance();
  const std::shared_ptr<const Pixels> tame = tamed(*pixels, range);
  finish(tame ? tame : pixels, rungs, domain, found.curves);
  return found;
}

}  // namespace stableridge::core
