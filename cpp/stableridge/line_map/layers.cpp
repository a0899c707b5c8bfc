#include "stableridge/line_map/layers.hpp"

#include <bit>
#include <span>

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

// NOLINTBEGIN(*-avoid-c-arrays): the build supplies their lengths
constexpr std::uint32_t kPictureWords[] = {
#include "pictures.weights.inc"
};
constexpr std::uint32_t kStackWords[] = {
#include "stacks.weights.inc"
};
// NOLINTEND(*-avoid-c-arrays)

Layers layers_of(std::span<const std::uint32_t> words, Index ndim) {
  const auto copy = [](std::span<const std::uint32_t> some, std::vector<float>& to) {
    for (const std::uint32_t word : some) to.push_back(std::bit_cast<float>(word));
  };
  Layers layers;
  while (!words.empty()) {
    const auto size = [&](Index i) { return static_cast<Index>(std::bit_cast<float>(words[i])); };
    const Index outputs = size(3);
    const Index taps = power(size(0), ndim) * size(2);
    const auto biases = words.subspan(4 + taps * outputs, outputs);
    const Index each = 4 + (taps + 1) * outputs == length(words) ? outputs / 2 : outputs;
    const Index group = std::min(each, kConvolvedGroup);
    for (Index first = 0; first < outputs; first += group) {
      if (first % each == 0) layers.push_back({size(0), size(1), size(2), each, {}, {}});
      for (Index tap = 0; tap < taps; ++tap)
        copy(words.subspan(4 + tap * outputs + first, group), layers.back().weights);
      copy(biases.subspan(first, group), layers.back().biases);
    }
    words = words.subspan(4 + (taps + 1) * outputs);
  }
  return layers;
}

}  // namespace

const Layers& built_in_layers(Index ndim) {
  static const std::array both{layers_of(kPictureWords, 2), layers_of(kStackWords, 3)};
  return both[ndim - 2];
}

}  // namespace stableridge::core
