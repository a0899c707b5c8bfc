#include "stableridge/sources/pixel_ladder.hpp"

#include <numbers>
#include <numeric>

#include "stableridge/base/messages.hpp"
#include "stableridge/fields/image.hpp"
#include "stableridge/sources/pixel_noise.hpp"

namespace stableridge::core {
namespace {

/// The finest bandwidth, in the pixels' least and largest spacing. Under it, ridges follow the grid.
constexpr double kFinest = 1.2;
constexpr double kFinestAcross = 0.75;
/// The spline alone blurs so much. A level of that is not searched, but measures thin lines.
constexpr double kSharpest = 0.7072;
/// The coarsest, as a share of the image's second longest side. The noise cannot be measured beyond it.
constexpr double kCoarsest = 0.06;
/// The background's bandwidth over the level's. It leaves a line's bend whole, and the flanks of its
/// neighbours.
constexpr double kBackground = 8;
/// The field is undefined where less of the kernel than this is on valid pixels.
constexpr double kLeastSupport = 0.4;
/// The law of white noise, fitted to simulations (benchmarks/false_alarms.py). Grainy noise stays high for
/// longer, and differs more across the flanks, so its rate is lower.
constexpr double kDrift = 1.5;
constexpr double kCap = 5;
constexpr double kPlaneRate = 0.72;
constexpr double kSolidRate = 1.1;
constexpr double kGrainy = 0.85;
/// Anything smoother, over three bandwidths, is ground and no noise.
constexpr double kMostGrain = 0.9;
/// Grain is measured at each level, and too low by chance at some. Grainy images pay for that on all.
constexpr double kGrainDoubt = 3;
/// A start bends by this share of the drift, in each direction across. A node can be that far off the crest.
constexpr double kLeastBend = 0.8;

/// The image at one bandwidth.
struct Rung {
  Rung smoothed(double bandwidth, bool sloping = false) const {
    return {sums.smoothed(bandwidth, sloping),
            mask.values.empty() ? mask : mask.smoothed(bandwidth, sloping)};
  }

  /// The image at a much larger bandwidth, with its slopes whole up to the edges.
  NodeGrid ground(double bandwidth) const {
    Rung sloped = smoothed(bandwidth, true);
    if (mask.values.empty()) return std::move(sloped.sums);
    // Where the pixels by an edge are missing, a slope is a wild guess, and gives way to the level.
    const Rung level = smoothed(bandwidth);
    NodeGrid grid = level.image();
    for (Index i = 0; i < grid.size(); ++i) {
      const double trust = std::min(1.0, 2 * sloped.mask.values[i] / (level.mask.values[i] + 1e-9) - 1);
      if (trust > 0)
        grid.values[i] = std::lerp(grid.values[i], sloped.sums.values[i] / sloped.mask.values[i], trust);
    }
    return grid;
  }

  /// The sum over the mask. Deep in a hole it fades to the background.
  double pixel(Index i) const {
    return mask.values.empty() ? sums.values[i] : sums.values[i] / (mask.values[i] + 1e-9);
  }

  NodeGrid image() const {
    return filled(Vector(sums.size()), [this](Index i, double) { return pixel(i); });
  }

  NodeGrid less_ground(double bandwidth) const {
    return filled(ground(bandwidth).at_nodes_of(sums),
                  [this](Index i, double under) { return pixel(i) - under; });
  }

  template <class Value>
  NodeGrid filled(Vector values, const Value& value) const {
    parallel_for(sums.size(), 1 << 16, [&](Index i) { values[i] = value(i, values[i]); });
    return {sums.ndim, sums.axes, std::move(values)};
  }

  NodeGrid sums, mask;
};

class PixelLadder final : public Ladder {
 public:
  PixelLadder(std::shared_ptr<const Pixels> shared, Vector rungs)
      : pixels_(std::move(shared)), space_(Space::open(pixels_->ndim)) {
    const Pixels& pixels = *pixels_;
    const auto [least, most] = std::minmax_element(pixels.spacing.end() - pixels.ndim, pixels.spacing.end());
    Vector sides;
    for (Index a = 3 - pixels.ndim; a < 3; ++a)
      sides.push_back(static_cast<double>(pixels.shape[a]) * pixels.spacing[a]);
    std::sort(sides.rbegin(), sides.rend());
    if (rungs.empty()) {
      rungs.push_back(std::max(kFinest * *least, kFinestAcross * *most));
      while (rungs.back() * std::numbers::sqrt2 <= kCoarsest * sides[1])
        rungs.push_back(rungs.back() * std::numbers::sqrt2);
    }
    std::sort(rungs.begin(), rungs.end());
    require(rungs[0] >= kSharpest * *most * 0.999, "bandwidths go down to " + shown(rungs[0]) +
                                                       ", under the limit of " + shown(0.71 * *most) +
                                                       ", which is 0.71 of the largest spacing");
    require(rungs.back() <= sides[0], "bandwidths reach " + shown(rungs.back()) +
                                          ", more than the whole image; they are in the units of spacing");

    // The values are brought near 1, so that the noise has an absolute scale.
    unit_ = std::max(largest_magnitude(pixels.values.data(), pixels.size()), 1e-300);
    Rung rung = first_rung();
    if (const double h = kSharpest * *most; h < 0.8 * rungs[0])
      levels_.push_back(unsearched(rung.smoothed(h), h));
    std::shared_ptr<const NoiseMap> noise;
    for (const double h : rungs) {
      rung.sums.smooth(h);
      if (!rung.mask.values.empty()) rung.mask.smooth(h);
      levels_.push_back(searched(rung, h, noise));
    }
    count_ = length(levels_);
  }

  Index expected() const override { return count_; }

  std::optional<Level> next(bool /*unresolved*/) override {
    if (levels_.empty()) return {};
    Level level = std::move(levels_.back());
    levels_.pop_back();
    return level;
  }

 private:
  Rung first_rung() const {
    const Pixels& pixels = *pixels_;
    Rung rung;
    rung.sums.ndim = pixels.ndim;
    for (Index a = 3 - pixels.ndim; a < 3; ++a)
      rung.sums.axes[a] = {pixels.shape[a], 0, pixels.spacing[a], 0, GridAxis::Edge::kHeld};
    rung.mask = rung.sums;
    rung.sums.values.resize(pixels.size());
    parallel_for(pixels.size(), 1 << 16, [&](Index i) { rung.sums.values[i] = pixels.values[i] / unit_; });
    if (!pixels.mask.empty())
      rung.mask.values.assign(pixels.mask.begin(), pixels.mask.begin() + pixels.size());
    return rung;
  }

  Level unsearched(const Rung& rung, double h) const {
    const auto heights = std::make_shared<Spline>(rung.image(), space_, h);
    heights->narrow();
    Level level;
    level.searched = false;
    level.heights = heights;
    level.line_mass = unit_ * std::pow(std::sqrt(2 * std::numbers::pi) * h, pixels_->ndim - 1);
    level.law = {kDrift, kCap, pixels_->ndim == 2 ? kPlaneRate : kSolidRate, true};
    level.with_true_field = [image = Image(pixels_, h)](Index /*evaluations*/, const auto& work) {
      work(image);
    };
    return level;
  }

  /// `noise` is the finer level's, and becomes this one's.
  Level searched(const Rung& rung, double h, std::shared_ptr<const NoiseMap>& noise) {
    Level level = unsearched(rung, h);
    level.searched = true;
    const auto spline = std::make_shared<Spline>(rung.less_ground(kBackground * h), space_, h);
    noise = std::make_shared<NoiseMap>(*spline, *level.heights, rung.mask.values, noise.get());
    level.starts = starts_on(spline->grid(), h, *noise, level.law.drift);
    level.thorough = spline->grid().size() < 20000;
    spline->narrow();
    level.law.rate *= std::pow(1 - std::min(noise->grain(), kMostGrain), kGrainy);
    grainiest_ = std::max(grainiest_, noise->grain());
    level.law.doubt = 1 + kGrainDoubt * grainiest_;
    const auto support = rung.mask.values.empty() ? nullptr : std::make_shared<Spline>(rung.mask, space_, h);
    if (support) support->narrow();
    level.field = with_noise(spline, [noise, support, pixels = pixels_]() -> NoiseGauge {
      return [=, probe = std::shared_ptr<Probe>(support ? support->probe(false) : nullptr)](
                 const double* x, const Jet& /*jet*/) {
        for (Index a = 3 - pixels->ndim; a < 3; ++a) {
          const double place = x[a + pixels->ndim - 3] / pixels->spacing[a];
          if (place < -0.5 || place > static_cast<double>(pixels->shape[a]) - 0.5) return kNaN;
        }
        const double share = probe && probe->estimate(x) ? probe->jet.density() : 1.0;
        if (share < kLeastSupport * pixels->valid_share) return kNaN;
        return noise->at(x) / std::sqrt(std::min(1.0, share / pixels->valid_share));
      };
    });
    return level;
  }

  /// The nodes that bend down by more than the noise, and more than their neighbours across the bend.
  static Vector starts_on(const NodeGrid& grid, double h, const NoiseMap& noise, double drift) {
    const Index d = grid.ndim;
    const Index rows = grid.axes[0].count * grid.axes[1].count;
    std::vector<Vector> found(rows);
    parallel_for(rows, 16, [&](Index row) {
      for (Cell node{row / grid.axes[1].count, row % grid.axes[1].count, 0}; node[2] < grid.axes[2].count;
           ++node[2]) {
        const std::array<double, 9> hessian = node_hessian(grid, node, h);
        Index steepest = 0;
        double trace = 0;
        for (Index a = 0; a < d; ++a) {
          trace += hessian[a * (d + 1)];
          if (hessian[a * (d + 1)] < hessian[steepest * (d + 1)]) steepest = a;
        }
        Cell before = node;
        Cell after = node;
        before[3 - d + steepest] = std::max<Index>(0, node[3 - d + steepest] - 1);
        after[3 - d + steepest] = std::min(grid.axes[3 - d + steepest].count - 1, node[3 - d + steepest] + 1);
        if (trace >= 0 ||
            grid.values[grid.at(node)] < std::max(grid.values[grid.at(before)], grid.values[grid.at(after)]))
          continue;
        std::array<double, 3> x{};
        for (Index a = 0; a < d; ++a) x[a] = grid.axes[3 - d + a].place(node[3 - d + a]);
        if (-trace > kLeastBend * drift * static_cast<double>(d - 1) * noise.at(x.data()))
          append(found[row], x.data(), d);
      }
    });
    Vector starts;
    starts.reserve(std::transform_reduce(found.begin(), found.end(), Index{0}, std::plus(), length<Vector>));
    for (const Vector& some : found) append(starts, some.data(), length(some));
    return starts;
  }

  std::shared_ptr<const Pixels> pixels_;
  std::shared_ptr<const Space> space_;
  double unit_ = 1;
  double grainiest_ = 0;
  std::vector<Level> levels_;  // from fine to coarse
  Index count_ = 0;
};

}  // namespace

std::unique_ptr<Ladder> pixel_ladder(std::shared_ptr<const Pixels> pixels, Vector bandwidths) {
  return std::make_unique<PixelLadder>(std::move(pixels), std::move(bandwidths));
}

}  // namespace stableridge::core
