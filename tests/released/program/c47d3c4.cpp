// Uses all that commit c47d3c4 added to the installed header. It must build and run as it stands.
#include <cmath>
#include <iostream>
#include <stableridge/stableridge.hpp>
#include <stdexcept>

int main() try {
  constexpr std::size_t kCount = 500;
  std::vector<double> samples;
  for (std::size_t i = 0; i < kCount; ++i) {
    const double angle = 2 * std::acos(-1.0) * static_cast<double>(i) / kCount;
    const double radius = 1 + 0.05 * std::sin(static_cast<double>(i * i));
    samples.insert(samples.end(), {radius * std::cos(angle), radius * std::sin(angle)});
  }
  stableridge::FilamentOptions options;
  options.weights.assign(kCount, 2.0);
  options.bandwidths = {0.08, 0.12};
  options.false_alarms = 0.01;
  options.min_length = 1;
  options.threads = 1;

  const stableridge::Filaments found = stableridge::find_filaments(samples.data(), kCount, 2, options);
  const stableridge::Filament& ring = found.curves.at(0);
  const stableridge::Curve& curve = ring;
  const std::size_t size = curve.density.size();
  const bool whole = ring.widths.size() == size && ring.errors.size() == size &&
                     ring.bandwidths.size() == size && ring.bridged.size() == size && ring.width > 0 &&
                     ring.significance > 2;
  const stableridge::Junction none{};
  std::cout << stableridge::find_curves(samples.data(), kCount, 2).at(0).closed << ' '
            << stableridge::find_filaments(samples.data(), kCount, 2, {}).curves.size() << ' ' << curve.closed
            << ' ' << curve.length << ' ' << ring.mass << ' ' << whole << ' ' << found.junctions.size() << ' '
            << found.bandwidths.size() << ' ' << none.point.size() + none.curves.size() << '\n';
  options.false_alarms = 0;
  stableridge::find_filaments(samples.data(), kCount, 2, options);
  return 1;
} catch (const std::invalid_argument& error) {
  std::cout << error.what() << '\n';
} catch (...) {
  return 1;
}
