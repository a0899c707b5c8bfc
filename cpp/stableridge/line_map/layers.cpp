#include "stableridge/line_map/layers.hpp"

#include <bit>

#include "stableridge/base/messages.hpp"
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

std::span<const std::uint32_t> words_of(Index ndim) {
  return ndim == 2 ? std::span<const std::uint32_t>(kPictureWords)
                   : std::span<const std::uint32_t>(kStackWords);
}

/// Winograd's transform of each of a kernel's rows of three weights into six.
void split_weights(Layer& layer, Index rows) {
  constexpr std::array<std::array<double, 3>, 6> kShares{
      {{6, 0, 0}, {-4, -4, -4}, {-4, 4, -4}, {1, 2, 4}, {1, -2, 4}, {0, 0, 24}}};
  const Index tap = layer.inputs * std::min(layer.outputs, kConvolvedGroup);
  std::vector<float> parts;
  for (Index group = 0; group < length(layer.weights); group += 3 * rows * tap) {
    for (const auto& [left, middle, right] : kShares) {
      for (Index i = 0; i < rows * tap; ++i) {
        const float* own = &layer.weights[group + i / tap * 3 * tap + i % tap];
        parts.push_back(static_cast<float>((left * own[0] + middle * own[tap] + right * own[2 * tap]) / 24));
      }
    }
  }
  layer.weights = std::move(parts);
  layer.in_fours = true;
}

}  // namespace

std::vector<float> built_in_weights(Index ndim) {
  std::vector<float> weights(words_of(ndim).size());
  std::ranges::transform(words_of(ndim), weights.begin(),
                         [](auto word) { return std::bit_cast<float>(word); });
  return weights;
}

LineModel::LineModel(Index ndim, std::span<const float> weights, double raised) : caution(raised) {
  const std::span<const std::uint32_t> pattern = words_of(ndim);
  const char* misfit = "its weights are not those of this version's network";
  require(weights.size() == pattern.size(), misfit);
  while (!weights.empty()) {
    for (Index i = 0; i < 4; ++i)
      require(weights[i] == std::bit_cast<float>(pattern.last(weights.size())[i]), misfit);
    const auto size = [&](Index i) { return static_cast<Index>(weights[i]); };
    const Index outputs = size(3);
    const Index taps = power(size(0), ndim) * size(2);
    const auto biases = weights.subspan(4 + taps * outputs, outputs);
    const Index each = 4 + (taps + 1) * outputs == length(weights) ? outputs / 2 : outputs;
    const Index group = std::min(each, kConvolvedGroup);
    for (Index first = 0; first < outputs; first += group) {
      if (first % each == 0) layers.push_back({size(0), size(1), size(2), each, {}, {}});
      for (Index tap = 0; tap < taps; ++tap)
        std::ranges::copy(weights.subspan(4 + tap * outputs + first, group),
                          std::back_inserter(layers.back().weights));
      std::ranges::copy(biases.subspan(first, group), std::back_inserter(layers.back().biases));
    }
    weights = weights.subspan(4 + (taps + 1) * outputs);
  }
  for (Layer& layer : layers) {
    if (layer.side == 3 && layer.stride == 1) split_weights(layer, power(3, ndim - 1));
  }
}

const LineModel& LineModel::built_in(Index ndim) {
  static const std::array both{LineModel(2, built_in_weights(2)), LineModel(3, built_in_weights(3))};
  return both[ndim - 2];
}

}  // namespace stableridge::core
