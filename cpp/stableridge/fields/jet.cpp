#include "stableridge/fields/jet.hpp"

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

// With p = log f and f = 1, each derivative of f is that of p plus products of p's lower ones
// (Faà di Bruno). These add such products, times `sign`.

template <class Size>
void add_second_products(Jet& jet, Size d, double sign) {
  const Vector& g = jet.gradient();
  for (Index a = 0; a < d; ++a) add_scaled(&jet.tensors[2][a * d], sign * g[a], g.data(), d);
}

template <class Size>
void add_third_products(Jet& jet, Size d, double sign) {
  const Vector& g = jet.gradient();
  const Vector& h = jet.hessian();
  double* __restrict out = jet.tensors[3].data();
  for (Index a = 0; a < d; ++a) {
    for (Index b = 0; b < d; ++b) {
      const double pair = h[a * d + b] + g[a] * g[b];
      for (Index c = 0; c < d; ++c)
        *out++ += sign * (pair * g[c] + h[a * d + c] * g[b] + h[b * d + c] * g[a]);
    }
  }
}

void add_fourth_products(Jet& jet, double sign) {
  const Index d = jet.ndim;
  const Vector& g = jet.gradient();
  const auto h = [&](Index a, Index b) { return jet.tensors[2][a * d + b]; };
  const auto t = [&](Index a, Index b, Index c) { return jet.tensors[3][(a * d + b) * d + c]; };
  const auto raw = [&](Index a, Index b) { return h(a, b) + g[a] * g[b]; };
  double* out = jet.tensors[4].data();
  for_tuples(d, 4, [&](const auto& indices) {
    const auto [a, b, c, e] = indices;
    if (b + c + e == 0) checkpoint();
    *out++ += sign * (t(a, b, c) * g[e] + t(a, b, e) * g[c] + t(a, c, e) * g[b] + t(b, c, e) * g[a] +
                      raw(a, b) * raw(c, e) + raw(a, c) * raw(b, e) + raw(a, e) * raw(b, c) -
                      2 * g[a] * g[b] * g[c] * g[e]);
  });
}

/// Spreads one packed entry over the permutations of its ascending indices.
void write_permutations(std::array<Index, kMaxOrder> indices, Index order, Index ndim, double entry,
                        Vector& tensor) {
  for (bool more = true; more; more = std::next_permutation(indices.begin(), indices.begin() + order)) {
    Index at = 0;
    for (Index i = 0; i < order; ++i) at = at * ndim + indices[i];
    tensor[at] = entry;
  }
}

}  // namespace

void Jet::prepare(Index dimensions, Index highest) {
  if (ndim != dimensions || order < highest || tensors[0].empty()) {
    for (Index j = 0, size = 1; j <= highest; ++j, size *= dimensions) tensors[j].resize(size);
  }
  ndim = dimensions;
  order = highest;
  log_factor = 0;
  is_log = false;
  mean_shift = to_mean = 0;
  error = accuracy = noise = 0;
}

bool Jet::take_log() {
  const double f = value();
  if (!(f > 0)) return false;
  with_size(ndim, [&](auto d) {
    const auto divide = [&](Index j, Index size) {
      for (Index i = 0; j <= order && i < size; ++i) tensors[j][i] /= f;
    };
    divide(1, d);
    divide(2, d * d);
    divide(3, d * d * d);
    divide(4, d * d * d * d);
    if (order >= 2) add_second_products(*this, d, -1);
    if (order >= 3) add_third_products(*this, d, -1);
  });
  if (order >= 4) add_fourth_products(*this, -1);
  value() = std::log(f) + log_factor;
  log_factor = 0;
  is_log = true;
  return true;
}

void Jet::take_exp() {
  if (order >= 4) add_fourth_products(*this, 1);
  if (order >= 3) add_third_products(*this, ndim, 1);
  if (order >= 2) add_second_products(*this, ndim, 1);
  log_factor = value();
  value() = 1;
  is_log = false;
}

bool Jet::finish(bool log) {
  if (log && !take_log()) return false;
  // The sum of the magnitudes settles nearly every case, and has no branch.
  std::array<double, 2> sums{std::abs(value()), 0};
  for (Index j = 1; j <= order; ++j) {
    const double* entries = tensors[j].data();
    const Index size = length(tensors[j]);
    for (Index i = 0; i + 1 < size; i += 2)
      sums = {sums[0] + std::abs(entries[i]), sums[1] + std::abs(entries[i + 1])};
    sums[1] += std::abs(entries[size - 1]);
  }
  if (sums[0] + sums[1] < 1e50 && (log || sums[0] > 1e-40)) return true;
  double largest = 0;
  for (Index j = 0; j <= order; ++j) {
    if (!all_finite(tensors[j])) return false;
    largest = std::max(largest, largest_magnitude(tensors[j].data(), length(tensors[j])));
  }
  // Geometry squares these numbers, so move an extreme size into the factor.
  if (!log && largest > 0 && (largest < 1e-50 || largest > 1e50)) {
    for (Index j = 0; j <= order; ++j) {
      for (double& entry : tensors[j]) entry /= largest;
    }
    log_factor += std::log(largest);
  }
  return true;
}

void Jet::unpack(const double* packed) {
  const Index d = ndim;
  value() = *packed++;
  if (order < 1) return;
  std::copy_n(packed, d, tensors[1].data());
  packed += d;
  for (Index a = 0; order >= 2 && a < d; ++a) {
    for (Index b = a; b < d; ++b) tensors[2][a * d + b] = tensors[2][b * d + a] = *packed++;
  }
  double* third = tensors[3].data();
  for (Index a = 0; order >= 3 && a < d; ++a) {
    if (d > 16) checkpoint();
    for (Index b = a; b < d; ++b) {
      for (Index c = b; c < d; ++c) {
        third[(a * d + b) * d + c] = third[(a * d + c) * d + b] = third[(b * d + a) * d + c] =
            third[(b * d + c) * d + a] = third[(c * d + a) * d + b] = third[(c * d + b) * d + a] = *packed++;
      }
    }
  }
  for (Index j = 4; j <= order; ++j) {
    std::array<Index, kMaxOrder> indices{};
    for (Index position = 0; position >= 0;) {
      write_permutations(indices, j, d, *packed++, tensors[j]);
      for (position = j - 1; position >= 0 && indices[position] == d - 1;) --position;
      if (position >= 0) std::fill(indices.begin() + position, indices.begin() + j, indices[position] + 1);
      if (position == 0 && d > 16) checkpoint();
    }
  }
}

void Jet::write(Index j, double scale, double* out) const {
  const double unit = unit_of(log_factor, scale, -j);
  for (const double entry : tensors[j]) *out++ = entry == 0 ? 0.0 : entry * unit;
}

Index packed_size(Index ndim, Index order) {
  Index size = 1;
  for (Index j = 1; j <= order; ++j) size = size * (ndim + j) / j;
  return size;
}

double unit_of(double log_factor, double scale, Index power) {
  const auto exponent = static_cast<double>(power);
  if (std::abs(log_factor) > 300 || scale < 1e-30 || scale > 1e30)
    return std::exp(log_factor + exponent * std::log(scale));
  double unit = log_factor == 0 ? 1.0 : std::exp(log_factor);
  for (Index j = 0; j < std::abs(power); ++j) unit = power < 0 ? unit / scale : unit * scale;
  return unit;
}

}  // namespace stableridge::core
