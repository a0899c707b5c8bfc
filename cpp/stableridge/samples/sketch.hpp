// Some of the distinct places among the samples, each with the summed weight of its copies. A hash of
// its coordinates decides whether a place is kept, so order and chunks play no part.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/samples/tally.hpp"
#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

struct Sketch : OwnSamples {
  /// Enough to place a quantile of the density within 0.3% of the weight.
  static constexpr Index kCapacity = 1 << 15;

  /// Of how many rows each place is the sum.
  Vector copies;
  /// It holds the share 2^−level of the places.
  Index level = 0;

  double stands_for() const { return std::ldexp(1.0, static_cast<int>(level)); }
  void reorder(const std::vector<Index>& order);
};

/// Sums the copies of the places that it is given.
class PlaceTable {
 public:
  explicit PlaceTable(Index ndim) { places.ndim = ndim; }

  void add(std::uint64_t hash, const double* point, double weight, double copies);
  Vector pack() const;

  Sketch places;

 private:
  CellTable table_;
};

/// Keeps places with equal chance, at the lowest level that fits its capacity.
class Sketcher final : public Tally {
 public:
  Sketcher(Index ndim, Index capacity) : capacity_(capacity), table_(ndim) {}

  Recipe recipe() const override { return {"sketch", {static_cast<double>(capacity_)}}; }
  void add(const Samples& samples) override;
  Vector pack() const override { return table_.pack(); }
  void absorb(Packed packed) override;

  Sketch& result() { return table_.places; }

 private:
  void offer(const double* point, double weight, double copies);
  void raise_level(Index level);

  Index capacity_;
  PlaceTable table_;
};

/// The weight in each of many buckets of places. A bucket's bounds that of any place in it.
class Buckets final : public Tally {
 public:
  explicit Buckets(Index count) : weights(count) {}

  Recipe recipe() const override { return {"buckets", {static_cast<double>(weights.size())}}; }
  void add(const Samples& samples) override;
  Vector pack() const override { return weights; }
  void absorb(Packed packed) override { add_scaled(weights.data(), 1, packed.data(), length(weights)); }

  Vector weights;
};

/// Keeps a place with the chance given for its bucket.
class Draw final : public Tally {
 public:
  Draw(Index ndim, Vector chances) : chances_(std::move(chances)), table_(ndim) {}

  Recipe recipe() const override { return {"draw", chances_}; }
  void add(const Samples& samples) override;
  Vector pack() const override { return table_.pack(); }
  void absorb(Packed packed) override;

  /// Each weight is over its chance, so that sums are unbiased.
  OwnSamples result() const;

 private:
  double chance(std::uint64_t hash) const;

  Vector chances_;
  PlaceTable table_;
};

/// The rows by their distance from the centroid. Every so-many-th in this order are spread over the
/// points, and are the same ones in any frame, units and order of the rows.
std::vector<Index> even_order(const Space& space, Rows points);

/// At most `count` rows, with the least hashes first: a shuffle that depends on the values alone.
std::vector<Index> hashed_order(Rows points, Index count);

/// At most `count` of `size` rows, at even steps.
std::vector<Index> spaced_rows(Index size, Index count);

}  // namespace stableridge::core
