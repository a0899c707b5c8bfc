// Samples that can be read any number of times, and the small sets that stand for them.
#pragma once

#include <optional>

#include "stableridge/base/lazy.hpp"
#include "stableridge/samples/sketch.hpp"
#include "stableridge/samples/totals.hpp"

namespace stableridge::core {

/// Turns valid rows into what the core takes: wrapped points with positive weights near 1.
struct Preparation {
  /// Throws std::invalid_argument if the rows that the census counted cannot be samples.
  static Preparation after(const Census& raw, Vector periods);

  /// In place. Returns how many rows remain. With a `resample`, there must be weights.
  Index apply(double* points, double* weights, Index count, Index first_row) const;
  /// Adds a chunk to a tally, through a copy if it has to change.
  void add_to(Tally& tally, const Samples& chunk, Index first_row) const;

  Vector periods;
  /// Weights are divided by 2 to this power, which is exact.
  Index weight_exponent = 0;
  /// A seed for Poisson counts: the bootstrap's form for chunks.
  std::optional<std::uint64_t> resample = std::nullopt;
};

/// Its samples are prepared, and in the coordinates of its space.
class SampleStore {
 public:
  using Shared = std::shared_ptr<const SampleStore>;
  static constexpr Index kMostFew = 512;

  SampleStore(std::shared_ptr<const Space> space, Index weight_exponent)
      : space_(std::move(space)), weight_exponent_(weight_exponent) {}
  virtual ~SampleStore() = default;

  /// Adds every sample to the tally.
  virtual void feed(Tally& tally) const = 0;
  /// Lends all the samples at once.
  virtual void load(const std::function<void(const Samples&)>& use) const;
  /// Whether that may be done unasked.
  virtual bool loadable() const = 0;
  /// Whether any thread may read them at any time.
  virtual bool in_memory() const { return false; }
  /// A bootstrap copy.
  virtual Shared resampled(std::uint64_t seed) const = 0;

  const Space& space() const { return *space_; }
  const std::shared_ptr<const Space>& shared_space() const { return space_; }
  Index ndim() const { return space_->ndim(); }
  /// The caller's weights are ours times 2 to this power.
  Index weight_exponent() const { return weight_exponent_; }

  const Census& census() const;
  /// Spares the pass that would count again what is known.
  void adopt(const Census& known);
  /// In `even_order`.
  const Sketch& sketch() const;
  /// Up to `count` ≤ kMostFew distinct points, at random.
  Rows few(Index count) const;
  /// Weighted places with the distribution of all the weight, however unevenly that is shared.
  OwnSamples by_weight() const;

 private:
  std::shared_ptr<const Space> space_;
  Index weight_exponent_;
  Lazy<Census> census_;
  Lazy<Sketch> sketch_;
  Lazy<Vector> few_;
};

class MemoryStore final : public SampleStore {
 public:
  /// Borrows prepared samples, which `owner` keeps alive.
  MemoryStore(std::shared_ptr<const Space> space, const Samples& samples, std::shared_ptr<const void> owner,
              Index weight_exponent = 0)
      : SampleStore(std::move(space), weight_exponent), samples_(samples), owner_(std::move(owner)) {}
  static std::shared_ptr<MemoryStore> of(std::shared_ptr<const Space> space, OwnSamples samples,
                                         Index weight_exponent = 0);

  void feed(Tally& tally) const override { tally.add(samples_); }
  void load(const std::function<void(const Samples&)>& use) const override { use(samples_); }
  bool loadable() const override { return true; }
  bool in_memory() const override { return true; }
  Shared resampled(std::uint64_t seed) const override;

 private:
  Samples samples_;
  std::shared_ptr<const void> owner_;
};

/// The same samples in the flat space around their own, which may be that space itself.
SampleStore::Shared embedded(const SampleStore::Shared& store);

}  // namespace stableridge::core
