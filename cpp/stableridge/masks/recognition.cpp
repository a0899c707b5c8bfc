#include "stableridge/masks/recognition.hpp"

#include <bit>

#include "stableridge/base/messages.hpp"

namespace stableridge::core {
namespace {

/// An image is a picture once over this share of its runs are shades, if it has so many of them. A declared
/// segmentation must also have more values than a few classes.
constexpr double kMostShades = 0.4;
constexpr Index kFewShades = 2000;
constexpr Index kFewClasses = 16;
constexpr Index kLongestShade = 6;
/// Neighbours in a thick object agree by at least this much beyond chance, in some direction.
constexpr double kLeastAgreement = 0.3;
/// Lone pixels are under this share of those that noise would have, if that would have over the second.
constexpr double kMostLone = 0.25;
constexpr double kRareLone = 0.01;
/// This share of the labels must be solid, and touch the ground unless they are as few as nested classes are.
constexpr double kLeastSolid = 0.75;
constexpr Index kMostNested = 3;

/// Counts of pairs of neighbouring pixels.
struct Company {
  explicit Company(const Segmentation& image) : labels(image.values.size()) {
    const Runs& runs = image.runs;
    std::vector<bool> attended(runs.runs.size());
    const std::span steps(runs.ruler.around);
    for (const Cell& step : steps.last(steps.size() / 2)) {
      checkpoint();
      std::array<double, 3> pairs{};  // by how many of the two are objects
      runs.each_contact(step, [&](Index a, Index b, Index count) {
        const Code first = runs.runs[a].code;
        const Code second = runs.runs[b].code;
        const int objects = (first == Runs::kGround ? 0 : 1) + (second == Runs::kGround ? 0 : 1);
        pairs[objects] += static_cast<double>(count);
        if (objects == 2) attended[a] = attended[b] = true;
        for (const Code code : {first, second})
          (objects < 2       ? labels[code].ground
           : first == second ? labels[code].like
                             : labels[code].unlike) += count;
      });
      // Cohen's kappa.
      const double differing = (2 * pairs[0] + pairs[1]) * (2 * pairs[2] + pairs[1]);
      if (differing > 0)
        agreement = std::max(agreement, 1 - 2 * pairs[1] * (pairs[0] + pairs[1] + pairs[2]) / differing);
    }
    for (Index i = 0; i < length(attended); ++i)
      lone += runs.runs[i].code != Runs::kGround && !attended[i] ? 1 : 0;
    runs.each_object(
        [&](const Cell& /*first*/, Index size, Code /*code*/) { area += static_cast<double>(size); });
  }

  struct Label {
    Index ground = 0, like = 0, unlike = 0;
  };
  std::vector<Label> labels;
  double agreement = 0;
  double lone = 0;
  double area = 0;
};

bool flat_in_patches(const Segmentation& image) {
  const Company company(image);
  if (company.area == 0) return true;
  const Ruler& ruler = image.runs.ruler;
  const double share = company.area / static_cast<double>(ruler.shape[0] * ruler.shape[1] * ruler.shape[2]);
  const double lone_in_noise = std::pow(1 - share, static_cast<double>(ruler.around.size()));
  const double lone = company.lone / company.area;
  const bool thick = company.agreement > kLeastAgreement && lone < kMostLone;
  const bool thin = lone_in_noise > kRareLone && lone < kMostLone * lone_in_noise;
  // The grey levels of a clean picture lie in bands, each between two others.
  const Index labels = length(company.labels) - 1;
  const auto solid = std::count_if(company.labels.begin() + 1, company.labels.end(), [&](const auto& label) {
    return label.like >= label.unlike && (label.ground > 0 || labels <= kMostNested);
  });
  return (thick || thin) && static_cast<double>(solid) >= kLeastSolid * static_cast<double>(labels);
}

}  // namespace

void SegmentationReader::refuse(const std::string& cause) {
  require(!declared_, "labels says that the pixels are a segmentation, but " + cause +
                          "; threshold them first, or search them as a picture");
  possible_ = false;
}

void SegmentationReader::add_run(Index end, double value, Index integer) {
  Code code = 0;
  if (std::isinf(value)) return refuse("one is infinite");
  if (!std::isnan(value)) {
    // Adding zero makes −0 into 0.
    const Index key = integer != 0 ? integer : std::bit_cast<Index>(value + 0.0);
    const auto [known, fresh] = codes_.try_emplace(key, static_cast<Code>(values_.size()));
    code = known->second;
    if (fresh) {
      values_.push_back(value);
      integers_.push_back(integer);
      areas_.push_back(0);
      if (value != std::floor(value)) fraction_ = value;
      if (fraction_ && codes_.size() > 2)
        return refuse("they have fractions, such as " + shown(*fraction_, 9));
    }
  }
  const Index n = length(runs_);
  if (const Index size = n > 1 ? runs_[n - 1].end - runs_[n - 2].end : 0;
      size == 1 && runs_[n - 2].code != code) {
    ++shades_;
  } else if (size > 0 && size <= kLongestShade && !declared_ && length(codes_) > kFewClasses) {
    const double before = values_[runs_[n - 1].code];
    shades_ += std::abs(value - before) == 1 && value * before != 0 ? 1 : 0;
  }
  areas_[code] += end - (n == 0 ? 0 : runs_.back().end % ruler_.shape[2]);
  runs_.push_back({static_cast<std::int32_t>(end), code});
  if (shades_ > kFewShades && static_cast<double>(shades_) > kMostShades * static_cast<double>(n) &&
      (!declared_ || length(codes_) > kFewClasses))
    refuse("they change from one to the next, as a photograph's do");
}

Code SegmentationReader::ground() const {
  const auto code_of = [&](auto found) {
    return static_cast<Code>(found == values_.end() ? 0 : found - values_.begin());
  };
  const auto first = values_.begin() + 1;
  const Code commonest = static_cast<Code>(std::ranges::max_element(areas_) - areas_.begin());
  const Code zero = code_of(std::find(first, values_.end(), 0.0));
  // Objects on a ground that is transparent or masked.
  if (commonest == 0 && (dark_ ? codes_.size() == 1 : zero == 0)) return 0;
  if (dark_) return code_of(std::max_element(first, values_.end()));
  if (declared_ || (zero > 0 && (codes_.size() > 2 || zero == commonest))) return zero;
  return code_of(std::min_element(first, values_.end()));
}

std::optional<Segmentation> SegmentationReader::finish() {
  if (!possible_ || codes_.empty()) return {};
  // The ground joins the missing pixels under the first code.
  if (const Code given = ground(); given > 0) {
    for (PixelRun& run : runs_) run.code = run.code == given ? 0 : run.code - (run.code > given ? 1 : 0);
    values_[0] = values_[given];
    integers_[0] = integers_[given];
    values_.erase(values_.begin() + given);
    integers_.erase(integers_.begin() + given);
  }
  Segmentation image{{ruler_, std::move(runs_)}, std::move(values_), std::move(integers_)};
  if (declared_ || flat_in_patches(image)) return image;
  return {};
}

}  // namespace stableridge::core
