// The hot loops, compiled once for each instruction set and chosen at run time.
//
// The AVX units include this header, so it must hold no inline code: the linker could keep an AVX
// copy of it for everyone.
#pragma once

#include <cstdint>

namespace stableridge::core {

using Index = std::int64_t;

/// Samples in a block. A block stores one run of this length for each coordinate.
constexpr Index kBlock = 64;
/// Array lengths that the separable loops take are multiples of this.
constexpr Index kPad = 4;
constexpr Index kFloatPad = 8;
/// near_moments takes a multiple of so many samples, and leaves out those beyond so many bandwidths.
constexpr Index kNearPad = 16;
constexpr double kNearReach = 4.2;
/// Numbers stored for each node of a window: the kernel, its derivatives and padding.
constexpr Index kTaps = 8;

/// C (rows × columns) += A (rows × inner) · B (inner × columns). `columns` is a multiple of kPad.
struct Product {
  Index rows, columns, inner;
  const double* a;
  Index a_row_stride, a_inner_stride;
  const double* b;
  Index b_stride;
  double* c;
  Index c_stride;
};

/// The six nodes along one axis of a grid around a point, which is at t from 0 to 1 past the third.
struct SplineAxis {
  Index offsets[6];  // NOLINT(*-avoid-c-arrays): std::array would be inline code
  double t;
  /// The length in which derivatives are wanted, in steps.
  double unit;
};

/// Row-major, with kFloatPad more values after the last.
struct FloatGrid {
  struct Axis {
    Index count, stride;
    double origin, inverse_step;
    /// The length in which derivatives are wanted, in steps.
    float unit;
  };

  const float* values;
  Index ndim;
  Axis axes[3];  // NOLINT(*-avoid-c-arrays): std::array would be inline code
};

/// A convolution makes so many pixels at a time, and reads and writes that far past a row's end.
constexpr Index kConvolvedPixels = 12;
/// It makes so many outputs at a time, or half as many if their number is no multiple of this.
constexpr Index kConvolvedGroup = 16;

/// One row of a convolution's result. The channels of a pixel lie side by side.
struct Convolution {
  /// Each at the first value that the first pixel takes.
  const float* rows[3];  // NOLINT(*-avoid-c-arrays): std::array would be inline code
  /// A pixel takes `span` values from each of `side` rows, and the next starts `step` values on.
  Index side, span, step;
  Index pixels, outputs;
  /// By group, then by row and value, and then by output within the group.
  const float* weights;
  const float* biases;
  /// Results under this are raised to it.
  float least;
  float* out;
};

struct Kernels {
  const char* name;

  /// For one block: offsets v = (X − centre) · inverse_scale, and exponents bias − v·(v + lean)/2.
  /// Returns the largest exponent.
  double (*exponents)(const double* block, const double* bias, Index ndim, const double* centre,
                      const double* lean, double inverse_scale, double* offsets, double* out);
  /// values = exp(values − shift), and 0 where that is under e⁻⁶⁰⁰. `count` is a multiple of 32.
  void (*exponentiate)(double* values, Index count, double shift);
  /// Adds a block's Σ w, Σ w vₐ, Σ w vₐv_b (a ≤ b), … up to `order`, packed in that sequence.
  void (*moments)(const double* offsets, const double* weights, Index ndim, Index order, double* sums);
  /// Adds a block's Σ w (v · direction) vₐv_b (a ≤ b).
  void (*skew_moments)(const double* offsets, const double* weights, Index ndim, const double* direction,
                       double* sums);

  void (*multiply_add)(const Product& product);
  /// Adds Σ w t₀ᵃ t₁ᵇ (t₂ᶜ), powers under `terms`, over the given rows of records (t₀, t₁, t₂, w).
  /// The last power runs fastest, padded to a multiple of kPad.
  void (*power_sums)(const double* const* records, Index count, Index ndim, Index terms, double* sums);
  /// taps[i][r] = exp(−precision · y²/2) · Σₚ polynomials[p][r] yᵖ for p ≤ 4, at y = first + i · step.
  void (*window_taps)(double first, double step, Index count, double precision, const double* polynomials,
                      double* taps);
  /// A quintic spline's mixed derivatives: out[16p + 4q + r], by their orders along the last three axes, up
  /// to a total `order` of 0, 2 or 3.
  void (*spline)(const double* nodes, const SplineAxis* axes, Index ndim, Index order, double* out);
  /// The same at a point of a grid of floats, to a float's digits. Beyond an edge, the last nodes repeat.
  void (*float_spline)(const FloatGrid& grid, const double* x, Index order, double* out);
  /// The cubic spline of the same nodes, which is a little sharper and several times cheaper, at x +
  /// factors[i] · way.
  void (*cubic_values)(const FloatGrid& grid, const double* x, const double* way, const double* factors,
                       Index count, double* out);

  /// out[j] = Σᵢ weights[i] · rows[i][j]
  void (*blend_rows)(const float* const* rows, const float* weights, Index count, Index size, float* out);
  /// out[j] = Σᵢ weights[j · width + i] · row[firsts[j] + i]. `width` and `size` are multiples of kFloatPad.
  void (*resample_row)(const float* row, const Index* firsts, const float* weights, Index width, Index size,
                       float* out);
  /// out[j] += Σᵢ weights[i · kTaps] · (rows[i · stride + j] − level)
  void (*add_float_rows)(const float* rows, Index stride, const double* weights, Index count, Index size,
                         double level, double* out);

  /// The sums of `moments` up to an order of 2, to four digits, for a Gaussian of deviation 1 about `centre`.
  /// `runs` has `count` floats for each of two or three coordinates, and then as many weights.
  void (*near_moments)(const float* runs, Index count, Index ndim, const double* centre, Index order,
                       double* sums);

  void (*convolve)(const Convolution& job);
  /// Winograd's transform of a row, from the pixel before its first: each run of four pixels, with the two
  /// beside it, becomes six. The six parts of the result lie `step` apart.
  void (*split_fours)(const float* row, Index fours, Index channels, Index step, float* out);
  /// A convolution of side 3 with half the products, from rows that are split. `span` is the channels, `step`
  /// as above, and `pixels` counts fours. Within a group, the weights are by part first.
  void (*convolve_fours)(const Convolution& job);
  /// The same as `convolve` for pixels that lie anywhere, with whole groups of outputs. At its k-th of `side`
  /// places, pixel p takes the row of `span` values with the number sources[k · pixels + p], counted from
  /// `rows[0]`.
  void (*convolve_cubes)(const Convolution& job, const std::int32_t* sources);
  /// Both at once. The rows that `sources` number are each the six parts of one four, `step` apart.
  void (*convolve_cube_fours)(const Convolution& job, const std::int32_t* sources);
};

/// The best loops that the processor runs and STABLERIDGE_ISA allows.
const Kernels& kernels();

}  // namespace stableridge::core
