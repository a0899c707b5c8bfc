#include "stableridge/fields/lattice_kde.hpp"

#include <numbers>

#include "stableridge/fields/kde.hpp"
#include "stableridge/fields/window.hpp"

namespace stableridge::core {
namespace {

/// A sample r bandwidths away puts its weight on nodes near r/2, so the weight at each node tells how
/// much comes from samples too distant for the cell polynomials, or for the window.
Vector penalties_of(const LatticePlan& plan) {
  const auto terms = static_cast<double>(plan.terms);
  const double interpolation = 2 * std::pow(plan.step / 4, terms) / std::tgamma(terms + 1);
  const double aliasing =
      2 * std::exp(-square(std::numbers::pi / plan.step) / 2) * square(std::numbers::pi / plan.step);
  Vector penalties(plan.window);
  for (Index i = 0; i < plan.window; ++i) {
    const double r = std::abs(static_cast<double>(2 * i + 1 - plan.window)) * plan.step;
    penalties[i] = aliasing + interpolation * std::pow(r, terms + 2) + 8 * kEpsilon * (1 + r * r * r);
    if (i == 0 || i == plan.window - 1) penalties[i] += 2 * square(r + 2 * plan.step);
  }
  return penalties;
}

}  // namespace

class LatticeProbe final : public Probe {
 public:
  LatticeProbe(const LatticeKde& kde, bool log)
      : kde_(kde),
        lattice_(*kde.lattice_),
        plan_(lattice_.plan()),
        log_(log),
        stride_(plan_.window + 2 * plan_.side) {
    const auto d = static_cast<double>(plan_.ndim);
    // Two kernels exp(−y²), summed over nodes, give exp(−r²/2) · √(π/2)/step along each axis.
    const double log_gain = d * std::log(std::sqrt(std::numbers::pi / 2) / plan_.step);
    log_unit_ = gaussian_log_peak(plan_.ndim, plan_.bandwidth) - std::log(lattice_.total_weight()) - log_gain;
    const double reach = static_cast<double>(plan_.window - 2) * plan_.step;
    unseen_ = lattice_.total_weight() * std::exp(log_gain - square(reach) / 2) * square(reach);
    for (Vector& taps : taps_) taps.resize(stride_ * kTaps);
    reduced_.resize(square_rows() * stride_);
  }

  bool evaluate(const double* x, Index order) override {
    return (order < kMaxOrder && from_lattice(x, order) && jet.error <= plan_.accuracy) ||
           evaluate_exactly(x, order);
  }

  bool evaluate_exactly(const double* x, Index order) override {
    if (!direct_) {
      exact_ = kde_.direct_();
      if (!exact_) return false;
      direct_ = exact_->probe(log_);
    }
    const bool defined = direct_->evaluate(x, order);
    jet = direct_->jet;
    return defined;
  }

  bool evaluate_roughly(const double* x, Index order) override { return from_lattice(x, order); }

 private:
  static constexpr Index square_rows() { return (kMaxOrder + 1) * (kMaxOrder + 1); }

  bool from_lattice(const double* x, Index order) {
    Coordinates here;
    kde_.space().embed(x, here.data());
    if (!std::all_of(here.begin(), here.begin() + plan_.ndim,
                     [&](double entry) { return plan_.reaches(entry); }))
      return false;
    // After the derivatives, one more row of taps gathers the penalties.
    const Index last = order + 1;
    rows_ = order + 2;
    partials_.clear(plan_.ndim, rows_);
    add_images(here.data());

    jet.prepare(plan_.ndim, order);
    partials_.write(jet);
    const double penalty = std::abs(partials_.at(0, 0, last)) + std::abs(partials_.at(0, last, 0)) +
                           (plan_.ndim == 3 ? std::abs(partials_.at(last, 0, 0)) : 0.0);
    jet.error = (penalty + unseen_) / jet.value();
    jet.log_factor = log_unit_;
    jet.mean_shift = jet.to_mean = 1;
    jet.accuracy = plan_.accuracy;
    if (!jet.finish(true)) return false;
    if (!log_) jet.take_exp();
    return true;
  }

  /// Sums over the periodic images of the point that are within reach of the box.
  void add_images(const double* x) {
    const Index skipped = 3 - plan_.ndim;
    const Vector& periods = kde_.space().periods();
    const double reach = static_cast<double>(plan_.window - 2) * plan_.spacing;
    Cell low{};
    Cell high{};
    for (Index a = 0; a < plan_.ndim; ++a) {
      if (std::isinf(periods[a]) || plan_.wraps()) continue;
      low[skipped + a] = -floor_index((x[a] + reach) / periods[a]);
      high[skipped + a] = floor_index((periods[a] - x[a] + reach) / periods[a]);
    }
    for_cells(low, high, [&](const Cell& image) {
      for (Index a = 0; a < plan_.ndim; ++a) {
        const Index turns = image[skipped + a];
        place_window(skipped + a, turns == 0 ? x[a] : x[a] + static_cast<double>(turns) * periods[a]);
      }
      std::fill_n(reduced_.data(), power(rows_, plan_.ndim - 1) * stride_, 0.0);
      plan_.ndim == 2 ? reduce_plane() : reduce_solid();
      partials_.add_last_axis(&reduced_[offset_[2]], stride_, plan_.window, &taps_[2][offset_[2] * kTaps]);
    });
  }

  /// Fills an axis's taps, which are indexed from the start of the window's first block.
  void place_window(Index axis, double x) {
    double fraction = 0;
    const Index cell = plan_.locate(x, fraction);
    first_[axis] = cell >> plan_.side_bits;
    offset_[axis] = cell & (plan_.side - 1);
    double* taps = &taps_[axis][offset_[axis] * kTaps];
    gaussian_.fill((static_cast<double>(2 - plan_.window) / 2 - fraction) * plan_.step, plan_.step,
                   plan_.window, taps);
    for (Index i = 0; i < plan_.window; ++i)
      taps[i * kTaps + rows_ - 1] = taps[i * kTaps] * kde_.penalties_[i];
  }

  /// The window's nodes in its b-th block along an axis, counted from that block's start.
  Range covered(Index axis, Index b) const {
    const Index begin = offset_[axis] - b * plan_.side;
    return {std::max<Index>(begin, 0), std::min(begin + plan_.window, plan_.side)};
  }
  Index blocks_along(Index axis) const { return ((offset_[axis] + plan_.window - 1) >> plan_.side_bits) + 1; }
  const double* taps_at(Index axis, Index b, Index node) const {
    return &taps_[axis][(b * plan_.side + node) * kTaps];
  }

  void reduce_plane() {
    for (Index j = 0; j < blocks_along(1); ++j) {
      const Range rows = covered(1, j);
      for (Index k = 0; k < blocks_along(2); ++k) {
        const double* block = lattice_.find({0, first_[1] + j, first_[2] + k});
        if (block == nullptr) continue;
        const Range columns = covered(2, k);
        const Index column = columns.begin / kPad * kPad;
        contract_axis(taps_at(1, j, rows.begin), rows_, rows.end - rows.begin,
                      block + rows.begin * plan_.side + column, plan_.side,
                      round_up(columns.end, kPad) - column, &reduced_[k * plan_.side + column], stride_);
      }
    }
  }

  void reduce_solid() {
    const Index side = plan_.side;
    const Index face = side * side;
    for (Index j = 0; j < blocks_along(1); ++j) {
      const Range rows = covered(1, j);
      const Index width = (rows.end - rows.begin) * side;
      for (Index k = 0; k < blocks_along(2); ++k) {
        bool empty = true;
        for (Index i = 0; i < blocks_along(0); ++i) {
          const double* block = lattice_.find({first_[0] + i, first_[1] + j, first_[2] + k});
          if (block == nullptr) continue;
          if (std::exchange(empty, false)) std::fill_n(faces_.data(), rows_ * width, 0.0);
          const Range layers = covered(0, i);
          contract_axis(taps_at(0, i, layers.begin), rows_, layers.end - layers.begin,
                        block + layers.begin * face + rows.begin * side, face, width, faces_.data(), width);
        }
        for (Index r = 0; r < rows_ && !empty; ++r) {
          // Orders that add up to more than was asked are not needed, save the penalties beside order 0.
          contract_axis(taps_at(1, j, rows.begin), r == 0 ? rows_ : std::max<Index>(1, rows_ - 1 - r),
                        rows.end - rows.begin, &faces_[r * width], side, side,
                        &reduced_[r * rows_ * stride_ + k * side], stride_);
        }
      }
    }
  }

  alignas(64) std::array<double, (kMaxOrder + 1) * 64> faces_{};
  const LatticeKde& kde_;
  const Lattice& lattice_;
  const LatticePlan& plan_;
  bool log_;
  Index stride_;
  double log_unit_;
  double unseen_;  // the most that samples beyond the window's sight can add
  GaussianTaps gaussian_{2};
  Index rows_ = 0;
  Cell first_{}, offset_{};
  std::array<Vector, 3> taps_;

  Vector reduced_;
  Partials partials_;
  std::shared_ptr<const Field> exact_;
  std::unique_ptr<Probe> direct_;
};

LatticeKde::LatticeKde(std::shared_ptr<const Lattice> lattice, std::shared_ptr<const Space> space,
                       Direct direct)
    : Field(std::move(space), lattice->plan().bandwidth),
      lattice_(std::move(lattice)),
      direct_(std::move(direct)),
      penalties_(penalties_of(lattice_->plan())) {}

std::unique_ptr<Probe> LatticeKde::probe(bool log) const {
  return std::make_unique<LatticeProbe>(*this, log);
}

}  // namespace stableridge::core
