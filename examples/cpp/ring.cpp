// Finds the ridge of points on the unit circle.
#include <cmath>
#include <exception>
#include <iostream>
#include <stableridge/stableridge.hpp>
#include <vector>

int main() try {
  constexpr int kCount = 1000;
  std::vector<double> samples;
  for (int i = 0; i < kCount; ++i) {
    const double angle = 2 * std::acos(-1.0) * i / kCount;
    samples.insert(samples.end(), {std::cos(angle), std::sin(angle)});
  }

  stableridge::Options options;
  options.min_length = 1.0;
  for (const stableridge::Curve& curve : stableridge::find_curves(samples.data(), kCount, 2, 0.2, options)) {
    std::cout << (curve.closed ? "closed" : "open") << " length " << curve.length << " radius "
              << std::hypot(curve.points[0], curve.points[1]) << " density " << curve.density[0] << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
