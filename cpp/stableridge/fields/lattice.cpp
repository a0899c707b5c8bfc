#include "stableridge/fields/lattice.hpp"

#include <numbers>
#include <stdexcept>

#include "stableridge/sums/kernels.hpp"

namespace stableridge::core {

LatticePlan::LatticePlan(Index dimensions, double h, double wanted)
    : ndim(dimensions),
      bandwidth(h),
      accuracy(wanted),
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
  inverse_spacing = 1 / spacing;
  step = spacing / h;
  // That product is centred half way to the sample. The window covers it for samples 3.5h away.
  const double reach = 1.75 + std::sqrt(2 * (digits + 6)) / 2;
  window = round_up(static_cast<Index>(std::ceil(2 * reach / step)), kPad);
}

double* Lattice::obtain(const Cell& cell) {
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
