// Prints the core's answers to fixed problems, for scripts/cross to compare between systems.
#include <iomanip>
#include <iostream>

#include "stableridge/fields/image.hpp"
#include "stableridge/fields/kde.hpp"
#include "stableridge/fields/lattice_kde.hpp"
#include "stableridge/solvers/walk.hpp"
#include "stableridge/stableridge.hpp"

namespace {

using namespace stableridge::core;

void print(const Vector& values) {
  for (const double value : values) std::cout << std::setprecision(17) << value << '\n';
}

/// A thick arc. Its scatter comes from integer arithmetic, which is the same everywhere.
Vector arc(Index count, Index ndim) {
  Vector points(count * ndim);
  for (Index i = 0; i < length(points); ++i) points[i] = static_cast<double>(scramble(i + 1) % 1024) / 2048;
  for (Index i = 0; i < count; ++i) {
    const double t = 4 * static_cast<double>(i) / static_cast<double>(count);
    points[i * ndim] += t;
    points[i * ndim + 1] += t * (4 - t) / 3;
  }
  return points;
}

/// The copy must not lean on the original.
std::shared_ptr<Field> copied_kde(const Samples& samples) {
  const GaussianKde original(samples, Space::open(samples.points.ndim), 0.3);
  return std::make_shared<GaussianKde>(original);
}

void print_field(const Field& field, Rows points) {
  std::array<Vector, 4> tensors;
  std::array<double*, 4> out{};
  for (Index j = 0; j < 4; ++j) {
    tensors[j].resize(points.count * power(points.ndim, j));
    out[j] = tensors[j].data();
  }
  derivatives(field, true, points, 3, out.data());
  for (const Vector& tensor : tensors) print(tensor);
  print(walk(field, points, {}).points);
}

}  // namespace

int main() try {
  for (const Index d : {2, 3, 5}) {
    const Vector points = arc(3000, d);
    const Vector starts = arc(20, d);
    const Samples samples{rows_of(points, d)};
    const auto exact = copied_kde(samples);
    print_field(*exact, rows_of(starts, d));
    for (const auto& curve : stableridge::find_curves(points.data(), 3000, d, 0.3)) print(curve.points);
    stableridge::FilamentOptions options;
    options.threads = 2;
    for (const auto& curve : stableridge::find_filaments(points.data(), 3000, d, options).curves)
      print({curve.length, curve.width, curve.significance});
    if (d > 3) continue;
    const auto lattice = std::make_shared<Lattice>(LatticePlan(d, 0.3, 1e-6));
    lattice->spread(samples);
    print_field(LatticeKde(lattice, Space::open(d), [&] { return std::shared_ptr(exact); }),
                rows_of(starts, d));
  }
  const Vector pixels = arc(800, 2);
  const Vector places = arc(20, 2);
  print_field(
      Image(std::make_shared<Pixels>(pixels.data(), std::vector<Index>{40, 40}, Vector{0.12, 0.12}), 0.3),
      rows_of(places, 2));
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
