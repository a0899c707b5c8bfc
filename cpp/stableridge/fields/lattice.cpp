#include "stableridge/fields/lattice.hpp"

#include <numbers>
#include <stdexcept>

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

LatticePlan::LatticePlan(Index dimensions, double h, double wanted, Vector box)
    : ndim(dimensions),
      bandwidth(h),
      accuracy(wanted),
      periods(std::move(box)),
      terms(wanted >= 1e-4 ? 8 : (wanted >= 1e-7 ? 10 : 12)),
      side_bits(dimensions == 2 ? 4 : 3),
      side(Index{1} << side_bits),
      block_size(power(side, dimensions)) {
  if (ndim != 2 && ndim != 3) throw std::invalid_argument("a lattice has 2 or 3 dimensions");
  // The product of the two kernels has deviation h/2, so a sum over nodes δ bandwidths apart aliases
  // by 2·exp(−π²/2δ²), and a Hessian by fifty times that. Keep this a thousand times under the accuracy.
  const double digits = -std::log(accuracy);
  int exponent = 0;
  const double mantissa = std::frexp(h * std::numbers::pi / std::sqrt(2 * (digits + 11.5)), &exponent);
  spacing = std::ldexp(std::floor(256 * mantissa), exponent - 8);
  // That product is centred half way to the sample. The window covers it for samples 3.5h away.
  const double reach = 1.75 + std::sqrt(2 * (digits + 6)) / 2;
  const auto window_at = [&](double apart) {
    return round_up(static_cast<Index>(std::ceil(2 * reach * h / apart)), kPad);
  };
  // A whole number of blocks may fit round every period. That needs closer nodes, and spares the images.
  if (const double shortest = periods.empty() ? kInfinity : std::ranges::min(periods);
      shortest < 0x1p20 * h) {
    const double block = shortest / std::ceil(shortest / (static_cast<double>(side) * spacing));
    const double closer = block / static_cast<double>(side);
    double gain =
        std::pow(static_cast<double>(window_at(spacing)) / static_cast<double>(window_at(closer)), ndim);
    Cell blocks{};
    for (Index a = 0; a < ndim; ++a) {
      const double count = periods[a] / block;
      if (std::isinf(count)) continue;
      const bool whole = count < 0x1p20 && std::abs(count - std::round(count)) < 8 * kEpsilon * count;
      gain *= whole ? 1 + 3 * reach * h / periods[a] : 0.0;
      blocks[3 - ndim + a] = whole ? floor_index(count + 0.5) : 0;
    }
    if (gain > 1) std::tie(spacing, around) = std::pair(closer, blocks);
  }
  inverse_spacing = 1 / spacing;
  step = spacing / h;
  window = window_at(spacing);
}

double* Lattice::obtain(Cell cell) {
  cell = wrapped_cell(cell, plan_.around);
  Index block = table_.find(cell);
  if (block == CellTable::kAbsent) {
    if (table_.size() * plan_.block_size >= kMostNodes) {
      throw std::length_error(
          "the lattice would pass its limit of 4 GiB; use method='exact' or a larger bandwidth");
    }
    if (table_.size() * plan_.block_size == length(pages_) * kPageNodes)
      pages_.push_back(std::make_unique<Page>());
    block = table_.insert(cell);
  }
  return nodes(block);
}

Vector Lattice::pack() const {
  Vector packed{total_weight_};
  packed.reserve(1 + table_.size() * (3 + plan_.block_size));
  for (Index block = 0; block < table_.size(); ++block) {
    for (const Index place : cells()[block]) packed.push_back(static_cast<double>(place));
    append(packed, nodes(block), plan_.block_size);
  }
  return packed;
}

void Lattice::absorb(std::span<const double> packed) {
  total_weight_ += packed[0];
  for (Index at = 1; at + 3 + plan_.block_size <= length(packed); at += 3 + plan_.block_size) {
    const Cell cell{floor_index(packed[at]), floor_index(packed[at + 1]), floor_index(packed[at + 2])};
    add_scaled(obtain(cell), 1, &packed[at + 3], plan_.block_size);
  }
}

}  // namespace stableridge::core
