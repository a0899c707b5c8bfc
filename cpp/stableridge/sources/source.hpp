// A source of data: samples, pixels or a formula. It offers a search its field, its floor and its
// starts, so that nothing else asks what kind it is.
#pragma once

#include <optional>
#include <stdexcept>

#include "stableridge/fields/kernel.hpp"
#include "stableridge/fields/pixels.hpp"
#include "stableridge/filaments/level.hpp"
#include "stableridge/filaments/pruning.hpp"
#include "stableridge/ridge/seeds.hpp"
#include "stableridge/spatial/chart.hpp"

namespace stableridge::core {

/// What the caller asks of a ridge. All of it is checked.
struct RidgeRequest {
  Index dim = 1;
  bool log = true;
  /// At most one of these sets the floor.
  std::optional<double> trim, min_density;
  std::optional<double> min_length;
  std::optional<Rows> starts;
  Domain domain;
};

struct Offer {
  const Field& field;
  /// What counts, the domain aside, and the least density that this allows, if any.
  Criterion criterion;
  std::optional<double> floor;
  /// The source's own starts, moved onto the ridge. Not called if the caller gave starts.
  std::function<Seeds(const Search&)> seeds;
  double reach = Search::kFarthest;
  /// See Search::guide.
  SharedField guide = nullptr;
  /// Whether the field is made of data, and has their noise.
  bool noisy = false;
};

/// Any number of threads may share one.
class Source {
 public:
  Source(std::shared_ptr<const Space> space, double scale) : space_(std::move(space)), scale_(scale) {}
  virtual ~Source() = default;

  const Space& space() const { return *space_; }
  const std::shared_ptr<const Space>& shared_space() const { return space_; }
  double scale() const { return scale_; }
  /// The space, if it is a chart. Offers and ladders are then in its flat space, with their starts and
  /// domains.
  virtual const Chart* chart() const { return nullptr; }
  const Space& searched_space() const { return chart() != nullptr ? space().flat() : space(); }

  // Either of the next two may stop its work with an exception and call it again, on a better field.

  /// Lends the field that suits a job of about so many evaluations.
  virtual void with_field(Index evaluations, const std::function<void(const Field&)>& work) const = 0;
  virtual void offer(const RidgeRequest& request, const std::function<void(const Offer&)>& work) const = 0;

  /// Its pixels, if it is an image. Those are searched by their line map.
  virtual std::shared_ptr<const Pixels> pixels() const { return nullptr; }
  /// Its filaments, if it is not. They are sought at these bandwidths or, with none, at its own.
  virtual Traced traced(const Vector& /*bandwidths*/, const Domain& /*domain*/, double /*least*/) const {
    throw std::invalid_argument(
        "find_filaments needs samples or pixels, whose noise it weighs; for a formula, use find_ridge");
  }

  /// If it is no image: itself at about these bandwidths, which descend, to follow a path on.
  virtual Levels levels(const Vector& /*bandwidths*/) const {
    throw std::invalid_argument("a path needs samples or pixels to follow");
  }

  /// Why a search from the source's own starts and floor would find no point.
  virtual std::string why_empty(const RidgeRequest& request) const = 0;
  /// A bootstrap copy. Null if the source has no samples, or the copy drew none.
  virtual std::shared_ptr<const Source> resampled(std::uint64_t /*seed*/) const { return nullptr; }

 private:
  std::shared_ptr<const Space> space_;
  double scale_;
};

/// The result of `work` on the source's field.
template <class Work>
auto on_field(const Source& source, Index evaluations, const Work& work) {
  std::invoke_result_t<Work, const Field&> result{};
  source.with_field(evaluations, [&](const Field& field) { result = work(field); });
  return result;
}

}  // namespace stableridge::core
