// Pixels smoothed by a Gaussian. Dividing by the smoothed mask of valid pixels (normalised
// convolution) treats holes and borders alike.
#pragma once

#include "stableridge/base/cell_table.hpp"
#include "stableridge/fields/field.hpp"

namespace stableridge::core {

class Image final : public Field {
 public:
  /// Copies row-major pixels, of which NaN ones are missing. They are summed as differences from
  /// `background`, so that a bright sky costs no digits.
  Image(const double* pixels, const std::vector<Index>& shape, const Vector& spacing, double bandwidth,
        double background);
  std::unique_ptr<Probe> probe(bool log) const override;

 private:
  friend class ImageProbe;
  Cell shape_{1, 1, 1};  // a plane has one layer
  std::array<double, 3> spacing_{1, 1, 1};
  double background_;
  double valid_share_ = 1;
  Vector values_;
  Vector mask_;  // empty if no pixel is missing
};

}  // namespace stableridge::core
