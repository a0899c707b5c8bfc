#include "stableridge/masks/corners.hpp"

#include "stableridge/base/statistics.hpp"

namespace stableridge::core {
namespace {

/// A corner turns by at least this angle, and each stretch beside it by under this share of that.
constexpr double kLeastTurn = 0.7;
constexpr double kStraight = 0.1;
/// In radii.
constexpr double kRoomOutside = 0.7;

/// Sets the place at which the stretches meet that begin so many beads before and after one.
bool is_corner(const Line& line, Index middle, Index half, const Room& room, Position& corner) {
  const Index period = line.size() - 1;
  if (line.closed ? 8 * half > period : middle < 2 * half || middle + 2 * half > period) return false;
  const auto at = [&](Index k) {
    return line.beads[line.closed ? (middle + k + period) % period : middle + k].x;
  };
  const Position in = unit(at(-half) - at(-2 * half));
  const Position out = unit(at(2 * half) - at(half));
  const double turn = angle(in, out);
  for (const Index side : {-1, 1}) {
    const Position between = at(side * (3 * half / 2));
    if (angle(unit(between - at(side * half)), unit(at(side * 2 * half) - between)) > kStraight * turn)
      return false;
  }
  const Position gap = at(half) - at(-half);
  const double cosine = dot(in, out);
  const double before = (dot(gap, in) - cosine * dot(gap, out)) / (1 - square(cosine));
  const double after = (dot(gap, out) - cosine * dot(gap, in)) / (1 - square(cosine));
  corner = 0.5 * (at(-half) + before * in + at(half) - after * out);
  // Outside a true corner there is as much room as beside the line, and outside a round bend there is not.
  const Position outside = corner + kRoomOutside * line.beads[middle].radius * unit(in - out);
  return turn > kLeastTurn && before > 0 && after > 0 && room(outside) &&
         clear_between(room, at(-half), corner) && clear_between(room, corner, at(half));
}

}  // namespace

void sharpen_corners(Line& line, double reach, const Room& room) {
  const Index period = line.size() - 1;
  const Index least = 2 + floor_index(reach * static_cast<double>(period) / (line.length() + 1e-9));
  const auto wrapped = [&](Index i) {
    return line.closed ? (i % period + period) % period : std::clamp<Index>(i, 0, period);
  };
  Vector straightness(period);
  for (Index i = 0; i < period; ++i)
    straightness[i] = dot(line.way(wrapped(i - least / 2)), line.way(wrapped(i + least / 2)));
  if (std::ranges::min(straightness) > std::cos(kLeastTurn / 2)) return;
  const Line before = line;
  std::vector<bool> taken(line.size());
  for (const Index middle : ascending_order(straightness)) {
    if (straightness[middle] > std::cos(kLeastTurn / 2)) break;
    Position corner{};
    for (Index half = least; half <= 2 * least && !taken[wrapped(middle - half)] && !taken[middle] &&
                             !taken[wrapped(middle + half)];
         half += divide_up(least, 2)) {
      if (!is_corner(before, middle, half, room, corner)) continue;
      for (Index k = 1 - half; k < half; ++k) {
        const Bead& root = before.beads[wrapped(middle + (k < 0 ? -half : half))];
        const double share = std::abs(static_cast<double>(k)) / static_cast<double>(half);
        line.beads[wrapped(middle + k)] = {corner + share * (root.x - corner), root.radius, false};
        taken[wrapped(middle + k)] = true;
      }
    }
  }
  if (line.closed) line.beads.back() = line.beads.front();
}

}  // namespace stableridge::core
