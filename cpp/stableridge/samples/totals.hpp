// The tallies in which every sample has its part.
#pragma once

#include "stableridge/base/parallel.hpp"
#include "stableridge/fields/lattice.hpp"
#include "stableridge/samples/tally.hpp"

namespace stableridge::core {

/// Absorbs what `of_slice` packs for each slice of so many rows, in order.
template <class OfSlice>
void absorb_slices(Tally& tally, Index rows, const OfSlice& of_slice) {
  // Summed by one thread. Short runs also keep the rounding small.
  constexpr Index kSliceRows = 1 << 14;
  std::vector<Vector> slices(divide_up(rows, kSliceRows));
  parallel_for(length(slices), 4, [&](Index s) {
    slices[s] = of_slice(Range{s * kSliceRows, std::min(rows, (s + 1) * kSliceRows)});
  });
  for (const Vector& slice : slices) tally.absorb(slice);
}

/// It takes any numbers, so that it can tell whether they are samples at all.
class Census final : public Tally {
 public:
  Recipe recipe() const override { return {"census", {}}; }
  void add(const Samples& samples) override;
  Vector pack() const override;
  void absorb(Packed packed) override;

  /// Whether all is finite, and no weight negative.
  bool valid() const { return magnitude < kInfinity; }

  Index rows = 0;  // that have weight
  double magnitude = 0;
  double least_weight = kInfinity;  // over zero
  double largest_weight = 0;
  double total_weight = 0;
};

/// Σ w, then Σ w·u and Σ w·u² for each coordinate of u = (x − centre)/unit.
class Moments final : public Tally {
 public:
  Moments(double unit, Vector centre)
      : unit_(unit), centre_(std::move(centre)), sums_(1 + 2 * centre_.size()) {}

  Recipe recipe() const override;
  void add(const Samples& samples) override;
  Vector pack() const override { return sums_; }
  void absorb(Packed packed) override { add_scaled(sums_.data(), 1, packed.data(), length(sums_)); }

  double mean(Index axis) const { return centre_[axis] + unit_ * (sums_[1 + 2 * axis] / sums_[0]); }
  /// About the centre.
  double deviation(Index axis) const { return unit_ * std::sqrt(sums_[2 + 2 * axis] / sums_[0]); }

 private:
  double unit_;
  Vector centre_, sums_;
};

class Copy final : public Tally {
 public:
  explicit Copy(Index ndim) { samples.ndim = ndim; }

  Recipe recipe() const override { return {"copy", {}}; }
  void add(const Samples& more) override;
  Vector pack() const override;
  void absorb(Packed packed) override;

  OwnSamples samples;
};

class Spread final : public Tally {
 public:
  explicit Spread(const LatticePlan& plan) : lattice(std::make_shared<Lattice>(plan)) {}

  Recipe recipe() const override {
    Vector numbers = lattice->plan().periods;
    numbers.insert(numbers.begin(), {lattice->plan().bandwidth, lattice->plan().accuracy});
    return {"spread", numbers};
  }
  void add(const Samples& samples) override { lattice->spread(samples); }
  Vector pack() const override { return lattice->pack(); }
  void absorb(Packed packed) override { lattice->absorb(packed); }

  std::shared_ptr<Lattice> lattice;
};

}  // namespace stableridge::core
