#include "stableridge/sources/formula_source.hpp"

#include "stableridge/base/messages.hpp"

namespace stableridge::core {
namespace {

/// A formula is cheap, and this fills a plane of 70 scales a side.
constexpr Index kMostStarts = 20'000;
/// Without a domain nothing else ends a ridge that runs to infinity. Each takes some 10⁴ points.
constexpr double kCurveReach = 1000;
constexpr double kSurfaceReach = 20;

}  // namespace

void FormulaSource::offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const {
  require(request.starts || !request.domain.whole(),
          "this field has no samples or pixels to start from; give starts or a domain");
  require(!request.trim, "trim needs samples or pixels, which this field does not have; give min_density");
  const auto seeds = [&](const Search& search) {
    return seeds_from(search, rows_of(scattered_over(request.domain, *field_, kMostStarts), field_->ndim()));
  };
  const double unbounded = request.dim == 1 ? kCurveReach : kSurfaceReach;
  work({*field_, above(request.min_density.value_or(-kInfinity)), request.min_density, seeds,
        request.domain.whole() ? unbounded : Search::kFarthest});
}

}  // namespace stableridge::core
