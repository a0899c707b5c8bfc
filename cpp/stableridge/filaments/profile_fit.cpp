#include "stableridge/filaments/profile_fit.hpp"

#include <numbers>

namespace stableridge::core {
namespace {

/// A rise by this share of the filament's height, beyond a valley, is a neighbour and not noise.
constexpr double kNeighbour = 0.15;
/// A profile is fitted at least this many steps out, which is past the filament's own shoulder.
constexpr Index kLeastSide = 5;
/// Each round narrows the search by the golden ratio. After these, the misfit is a parabola.
constexpr Index kRounds = 9;

/// A box of the given half width under a Gaussian, with unit area.
double blurred_box(double u, double half, double deviation) {
  if (half < 1e-3 * deviation)
    return std::exp(-square(u / deviation) / 2) / (deviation * std::sqrt(2 * std::numbers::pi));
  const double unit = std::numbers::sqrt2 * std::max(deviation, 1e-9 * half);
  return (std::erf((u + half) / unit) - std::erf((u - half) / unit)) / (4 * half);
}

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

/// Least squares for the area and the ground, at one variance.
Section fit_linear(const Profile& profile, std::array<Index, 2> sides, double blur, double variance,
                   double flatness) {
  std::array<double, kProfileHalf + 1> shape{};
  for (Index i = 0; i <= kProfileHalf; ++i)
    shape[i] = blurred_box(static_cast<double>(i), std::sqrt(3 * flatness * variance),
                           std::sqrt(square(blur) + (1 - flatness) * variance));
  // The sums of products of the shape g, the offset u and the heights y, each about its mean.
  const auto count = static_cast<double>(sides[0] + sides[1] + 1);
  std::array<double, 3> mean{};
  const auto row = [&](Index i) {
    return std::array{shape[std::abs(i)], static_cast<double>(i), profile[kProfileHalf + i]};
  };
  for (Index i = -sides[0]; i <= sides[1]; ++i) add_scaled(mean.data(), 1 / count, row(i).data(), 3);
  std::array<std::array<double, 3>, 3> sums{};
  for (Index i = -sides[0]; i <= sides[1]; ++i) {
    std::array<double, 3> centred = row(i);
    add_scaled(centred.data(), -1, mean.data(), 3);
    for (Index a = 0; a < 3; ++a) add_scaled(sums[a].data(), centred[a], centred.data(), 3);
  }
  const double determinant = sums[0][0] * sums[1][1] - square(sums[0][1]);
  const double area = std::max(0.0, (sums[0][2] * sums[1][1] - sums[1][2] * sums[0][1]) / determinant);
  const double slope = (sums[1][2] - area * sums[0][1]) / sums[1][1];
  return {variance, flatness, area * shape[0],
          area,     slope,    sums[2][2] - area * sums[0][2] - slope * sums[1][2]};
}

}  // namespace

double Section::width() const {
  const double half = std::sqrt(3 * flatness * variance);
  const double deviation = std::sqrt((1 - flatness) * variance);
  if (!(variance > 0)) return 0;
  double low = 0;
  double high = half + 2 * deviation + half / 100;
  for (Index round = 0; round < 30; ++round) {
    const double middle = (low + high) / 2;
    (2 * blurred_box(middle, half, deviation) > blurred_box(0, half, deviation) ? low : high) = middle;
  }
  return low + high;
}

Section fit_section(const Profile& profile, double blur, double flatness) {
  // Heights may be of any size, and their squares must not overflow.
  const double unit = std::max(largest_magnitude(profile.data(), length(profile)), 1e-300);
  Profile scaled = profile;
  for (double& height : scaled) height /= unit;
  const std::array sides{own_side(scaled, -1), own_side(scaled, 1)};
  const auto fit = [&](double deviation) {
    return fit_linear(scaled, sides, blur, square(deviation), flatness);
  };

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
  for (double* entry : {&best.height, &best.area, &best.slope}) *entry *= unit;
  return best;
}

}  // namespace stableridge::core
