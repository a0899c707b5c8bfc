// Uses all of the header that commit 99258cc installed. It must build and run as it stands.
#include <cmath>
#include <iostream>
#include <stableridge/stableridge.hpp>
#include <stdexcept>

int main() try {
  constexpr std::size_t kCount = 500;
  std::vector<double> samples;
  for (std::size_t i = 0; i < kCount; ++i) {
    const double angle = 2 * std::acos(-1.0) * static_cast<double>(i) / kCount;
    samples.insert(samples.end(), {std::cos(angle), std::sin(angle)});
  }
  const stableridge::Options in_order{std::vector<double>(kCount, 2.0), 0.01, 1.0, 1};
  stableridge::Options by_name;
  by_name.weights = in_order.weights;
  by_name.min_density = std::nullopt;
  by_name.min_length = 100.0;
  by_name.threads = 2;

  const std::vector<stableridge::Curve> curves = stableridge::find_curves(samples.data(), kCount, 2, 0.2);
  const auto& [points, density, length, closed] = curves.at(0);
  std::cout << closed << ' ' << length << ' ' << points.size() / density.size() << ' '
            << stableridge::find_curves(samples.data(), kCount, 2, 0.2, in_order).size() << ' '
            << stableridge::find_curves(samples.data(), kCount, 2, 0.2, by_name).size() << '\n';
  stableridge::find_curves(samples.data(), kCount, 2, 0);
  return 1;
} catch (const std::invalid_argument& error) {
  std::cout << error.what() << '\n';
} catch (...) {
  return 1;
}
