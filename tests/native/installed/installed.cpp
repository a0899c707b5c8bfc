// Reads a job, a shape and weighted rows, and prints a line for each curve that the installed header finds.
#include <iomanip>
#include <iostream>
#include <stableridge/stableridge.hpp>

namespace {

void print(const std::vector<double>& values) {
  for (const double value : values) std::cout << std::setprecision(17) << value << ' ';
}

}  // namespace

int main() try {
  int job = 0;
  std::size_t count = 0;
  std::size_t ndim = 0;
  std::cin >> job >> count >> ndim;
  std::vector<double> samples;
  stableridge::Options options;
  for (std::size_t i = 0; i < count * (ndim + 1); ++i)
    std::cin >> (i % (ndim + 1) < ndim ? samples : options.weights).emplace_back();
  if (job > 0) {
    stableridge::FilamentOptions weighted;
    weighted.weights = options.weights;
    // The last job takes the rows for those of an image.
    const auto found = job == 1
                           ? stableridge::find_filaments(samples.data(), count, ndim, weighted)
                           : stableridge::find_filaments(samples.data(), {count, ndim}, {0.5, 0.4}, true);
    for (const auto& curve : found.curves) {
      for (const auto& values : {{curve.length, curve.significance, curve.width, curve.mass, curve.label},
                                 curve.points,
                                 curve.density,
                                 curve.widths,
                                 curve.errors,
                                 curve.bandwidths,
                                 {curve.bridged.begin(), curve.bridged.end()}})
        print(values);
      std::cout << '\n';
    }
    for (const auto& junction : found.junctions) print(junction.point);
    return 0;
  }
  for (const auto& curve : stableridge::find_curves(samples.data(), count, ndim, options)) {
    for (const auto& values : {{curve.length}, curve.points, curve.density}) print(values);
    std::cout << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
