#include "stableridge/filaments/profile_fit.hpp"

#include <numbers>
#include <utility>

namespace stableridge::core {
namespace {

/// A rise by this share of the filament's height, beyond a valley, is a neighbour and not noise.
constexpr double kNeighbour = 0.15;
/// A profile is fitted at least this many steps out, which is past the filament's own shoulder.
constexpr Index kLeastSide = 5;
/// Each round narrows the search by the golden ratio. After these, the misfit is a parabola.
constexpr Index kRounds = 6;

/// How many steps of one side belong to this filament.
Index own_side(const Profile& profile, Index way) {
  const double top = profile[kProfileHalf];
  Index valley = kLeastSide;
  for (Index i = kLeastSide; i <= kProfileHalf; ++i) {
    const double lowest = profile[kProfileHalf + way * valley];
    const double here = profile[kProfileHalf + way * i];
    if (here < lowest) valley = i;
    // A slope rises on one side only as much as it falls on the other.
    const double fall = std::max(0.0, profile[kProfileHalf - way * valley] - profile[kProfileHalf - way * i]);
    if (here - lowest - fall > kNeighbour * std::abs(top - lowest)) return valley;
  }
  return kProfileHalf;
}

/// Least squares for a shape's amplitude and a sloping ground, at any variance.
class LinearFit {
 public:
  LinearFit(const Profile& profile, std::array<Index, 2> sides, double blur, const Shape& shape)
      : blur_(blur), shape_(shape), count_(static_cast<double>(sides[0] + sides[1] + 1)) {
    const double middle = static_cast<double>(sides[1] - sides[0]) / 2;
    double mean = 0;
    for (Index i = -sides[0]; i <= sides[1]; ++i) {
      const double u = static_cast<double>(i) - middle;
      mean += profile[kProfileHalf + i] / count_;
      slope_ += u * profile[kProfileHalf + i];
      spread_ += u * u;
    }
    slope_ /= spread_;
    for (Index i = -sides[0]; i <= sides[1]; ++i) {
      const double u = static_cast<double>(i) - middle;
      const double rest = profile[kProfileHalf + i] - mean - slope_ * u;
      add_scaled(folded_[std::abs(i)].data(), 1, std::array{1.0, u, rest}.data(), 3);
      misfit_ += square(rest);
    }
  }

  Section operator()(double deviation) const {
    const double seen = square(deviation) + square(blur_);
    std::array<double, kProfileHalf + 1> values{};
    shape_.sample(square(blur_) / seen, 1 / std::sqrt(seen), values);
    // The shape's sums with 1, with the offset, with what the ground leaves, and with itself.
    std::array<double, 3> sums{};
    double squares = 0;
    for (Index i = 0; i <= kProfileHalf; ++i) {
      add_scaled(sums.data(), values[i], folded_[i].data(), 3);
      squares += folded_[i][0] * square(values[i]);
    }
    const double amplitude =
        std::max(0.0, sums[2] / (squares - square(sums[0]) / count_ - square(sums[1]) / spread_));
    return {square(deviation), amplitude * (shape_.core == Core::kBand ? std::sqrt(seen) : seen),
            amplitude * (shape_.core == Core::kWall ? std::ranges::max(values) : values[0]),
            slope_ - amplitude * sums[1] / spread_, misfit_ - amplitude * sums[2]};
  }

 private:
  double blur_;
  const Shape& shape_;
  /// For each distance from the middle, the sums over both sides of 1, the offset, and what the ground
  /// leaves.
  std::array<std::array<double, 3>, kProfileHalf + 1> folded_{};
  double count_;
  double slope_ = 0;
  double spread_ = 0;
  double misfit_ = 0;
};

}  // namespace

Section fit_section(const Profile& profile, double blur, const Shape& shape) {
  // Heights may be of any size, and their squares must not overflow.
  const double unit = std::max(largest_magnitude(profile.data(), length(profile)), 1e-300);
  Profile scaled = profile;
  for (double& height : scaled) height /= unit;
  const std::array sides{own_side(scaled, -1), own_side(scaled, 1)};
  const LinearFit fit(scaled, sides, blur, shape);

  constexpr double kGolden = std::numbers::phi - 1;
  double low = 0;
  double high = static_cast<double>(std::max(sides[0], sides[1])) / 2;
  std::array inner{fit(high - kGolden * high), fit(kGolden * high)};
  for (Index round = 0; round < kRounds; ++round) {
    if (inner[0].squared_misfit < inner[1].squared_misfit) {
      high = std::sqrt(inner[1].variance);
      inner = {fit(high - kGolden * (high - low)), inner[0]};
    } else {
      low = std::sqrt(inner[0].variance);
      inner = {inner[1], fit(low + kGolden * (high - low))};
    }
  }
  const double middle = (low + high) / 2;
  const double step = (high - low) / 2;
  const std::array misfits{fit(low).squared_misfit, fit(middle).squared_misfit, fit(high).squared_misfit};
  const double bend = misfits[0] - 2 * misfits[1] + misfits[2];
  Section best =
      fit(middle + (bend > 0 ? step * std::clamp((misfits[0] - misfits[2]) / (2 * bend), -1.0, 1.0) : 0.0));
  for (double* entry : {&best.height, &best.total, &best.slope}) *entry *= unit;
  return best;
}

}  // namespace stableridge::core
