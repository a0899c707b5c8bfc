#include "stableridge/line_map/stack_network.hpp"

#include <numeric>

#include "stableridge/line_map/cube_fours.hpp"
#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {
namespace {

/// White noise passes this in one smoothed cube of two thousand. Those so many cubes from one are awake.
constexpr float kWaking = 0.37F;
constexpr Index kAwakeDeep = 1;
constexpr Index kAwakeFlat = 3;
/// The network knows no planes that are further apart, in pixels.
constexpr double kMostAspect = 9;
/// In cubes: the period of its strides, and more than it sees around one. Along a row it works in fours.
constexpr Index kPeriod = 4;
constexpr Index kHalo = 20;
/// A slab has about so many cubes awake at most, which take 200 bytes each. It is no thinner than the second.
constexpr Index kMostAwake = 1 << 21;
constexpr Index kLeastSlab = 96;
/// So many cubes go through a layer at a time.
constexpr Index kBatch = 4 * kConvolvedPixels;

/// The cubes of one layer of them that stand out of white noise, and those beside them.
Sheet<std::uint8_t> stirred(const Stack& details, Index layer) {
  const Index rows = divide_up(details[0].rows, 2);
  const Index columns = divide_up(details[0].columns, 2);
  FloatSheet sums(rows + 2, columns + 2);
  std::vector<float> line(2 * columns);
  for (Index row = 0; row < rows; ++row) {
    std::ranges::fill(line, 0.0F);
    for (Index z = 2 * layer; z < std::min(2 * layer + 2, length(details)); ++z) {
      for (Index y = 2 * row; y < std::min(2 * row + 2, details[z].rows); ++y) {
        const float* values = details[z][y];
        for (Index x = 0; x < details[z].columns; ++x) line[x] += std::isnan(values[x]) ? 0.0F : values[x];
      }
    }
    for (Index x = 0; x < columns; ++x) sums[row + 1][x + 1] = line[2 * x] + line[2 * x + 1];
  }
  Sheet<std::uint8_t> flags(rows, columns);
  line.resize(columns + 2);
  for (Index row = 0; row < rows; ++row) {
    for (Index x = 0; x < columns + 2; ++x) line[x] = sums[row][x] + 2 * sums[row + 1][x] + sums[row + 2][x];
    for (Index x = 0; x < columns; ++x) {
      if (line[x] + 2 * line[x + 1] + line[x + 2] <= 8 * 16 * kWaking) continue;
      for (Index y = std::max<Index>(0, row - kAwakeFlat); y < std::min(rows, row + kAwakeFlat + 1); ++y)
        std::fill(flags[y] + std::max<Index>(0, x - kAwakeFlat),
                  flags[y] + std::min(columns, x + kAwakeFlat + 1), 1);
    }
  }
  return flags;
}

/// Its eight details, the share of them that are there, and the log of the aspect.
Features inputs_of(const Stack& details, double aspect, const Cell& corner, const Sites& sites) {
  Features inputs(sites.size() + 1, 10);
  const auto flatness = static_cast<float>(std::log(std::min(aspect, kMostAspect)));
  parallel_for(sites.size(), 4096, [&](Index i) {
    const Cell cell = sites.cell(i + 1);
    float* own = inputs[i + 1];
    for (Index k = 0; k < 8; ++k) {
      const Index z = 2 * (corner[0] + cell[0]) + k / 4;
      const Index y = 2 * (corner[1] + cell[1]) + k / 2 % 2;
      const Index x = 2 * (corner[2] + cell[2]) + k % 2;
      if (z >= length(details) || y >= details[z].rows || x >= details[z].columns ||
          std::isnan(details[z][y][x]))
        continue;
      own[k] = details[z][y][x];
      own[8] += 0.125F;
    }
    own[9] = own[8] * flatness;
  });
  return inputs;
}

/// Calls `take(first number, count, results)` for each batch of the sites `to`.
template <class Take>
void convolve(const Layer& layer, const Features& in, const Sites& from, const Sites& to, bool rectified,
              const Take& take) {
  const Index taps = power(layer.side, 3);
  parallel(to.size(), 16 * kBatch, [&](Chunks& chunks) {
    std::vector<std::int32_t> sources(taps * kBatch);
    std::vector<float> results(kBatch * layer.outputs);
    const Convolution job{{in[0]},
                          taps,
                          layer.inputs,
                          0,
                          kBatch,
                          layer.outputs,
                          layer.weights.data(),
                          layer.biases.data(),
                          rectified ? 0 : std::numeric_limits<float>::lowest(),
                          results.data()};
    for (Range range; chunks.next(range);) {
      report_share(static_cast<double>(range.end - range.begin) /
                   static_cast<double>(kLayerTurns * to.size()));
      for (Index first = range.begin; first < range.end; first += kBatch) {
        const Index count = std::min(kBatch, range.end - first);
        for (Index i = 0; i < count; ++i) {
          const Cell cell = to.cell(first + i + 1);
          from.around({layer.stride * cell[0], layer.stride * cell[1], layer.stride * cell[2]}, layer.side,
                      &sources[i], kBatch);
        }
        kernels().convolve_cubes(job, sources.data());
        take(first + 1, count, results.data());
      }
    }
  });
}

Features convolved(const Layer& layer, const Features& in, const Sites& from, const Sites& to,
                   bool rectified = true) {
  if (layer.in_fours) return convolved_in_fours(layer, in, to);
  Features out(to.size() + 1, layer.outputs);
  convolve(layer, in, from, to, rectified, [&](Index first, Index count, const float* results) {
    std::copy_n(results, count * layer.outputs, out[first]);
  });
  return out;
}

/// The way down from one resolution, and back up to it.
Features descended(const Layer*& next, Features own, const Sites& sites) {
  own = convolved(*next++, own, sites, sites);
  if (next->stride == 1) return own;
  const Sites coarse = sites.coarser();
  const Layer& down = *next++;
  Features deep = descended(next, convolved(down, own, sites, coarse), coarse);
  deep = convolved(*next++, deep, coarse, coarse, false);
  parallel_for(sites.size(), 4096, [&](Index i) {
    const Cell cell = sites.cell(i + 1);
    const float* wide = deep[coarse.number({cell[0] / 2, cell[1] / 2, cell[2] / 2})];
    std::transform(own[i + 1], own[i + 1] + own.columns, wide, own[i + 1], std::plus());
  });
  return convolved(*next++, own, sites, sites);
}

}  // namespace

Flags awake_in(const Stack& details) {
  Flags own(divide_up(length(details), 2));
  parallel_for(length(own), 1, [&](Index z) { own[z] = stirred(details, z); });
  Flags all = own;
  parallel_for(length(own), 1, [&](Index z) {
    for (Index k = std::max<Index>(0, z - kAwakeDeep); k < std::min(length(own), z + kAwakeDeep + 1); ++k)
      std::ranges::transform(all[z].values, own[k].values, all[z].values.begin(),
                             std::bit_or<std::uint8_t>());
  });
  return all;
}

void mark_stack(const Layers& layers, const Stack& details, double aspect, bool wide,
                const MarkedCubes& take) {
  const Flags awake = awake_in(details);
  const Cell shape{length(awake), awake[0].rows, awake[0].columns};
  Index count = 0;
  for (const auto& flags : awake) count += std::ranges::count(flags.values, 1);
  // A crowded stack goes in slabs, to bound the memory. They overlap by enough to change no bit.
  const Index axis = std::ranges::max_element(shape) - shape.begin();
  const Index period = axis == 2 ? 4 * kPeriod : kPeriod;
  const Index halo = round_up(kHalo, period);
  const Index thick = round_up(std::max(kLeastSlab, divide_up(shape[axis], 1 + count / kMostAwake)), period);
  for (Index begin = 0; begin < shape[axis] && count > 0; begin += thick) {
    Cell corner{};
    Cell sides = shape;
    corner[axis] = std::max<Index>(0, begin - halo);
    sides[axis] = std::min(shape[axis], begin + thick + halo) - corner[axis];
    const Sites sites(sides, [&](const Cell& cell) {
      return awake[corner[0] + cell[0]][corner[1] + cell[1]][corner[2] + cell[2]] != 0;
    });
    const Layer* next = &layers[1];
    Features features = convolved(layers[0], inputs_of(details, aspect, corner, sites), sites, sites);
    features = descended(next, std::move(features), sites);
    convolve(next[wide ? 1 : 0], features, sites, sites, false,
             [&](Index first, Index some, const float* results) {
               for (Index i = 0; i < some; ++i) {
                 Cell cell = sites.cell(first + i);
                 cell[axis] += corner[axis];
                 if (cell[axis] >= begin && cell[axis] < begin + thick)
                   take({2 * cell[0], 2 * cell[1], 2 * cell[2]}, results + 16 * i);
               }
             });
  }
}

}  // namespace stableridge::core
