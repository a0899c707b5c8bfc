// A field of a flat space, seen in the coordinates and frames of a chart.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/spatial/chart.hpp"

namespace stableridge::core {

class Charted final : public Field {
 public:
  /// Borrows the flat field.
  Charted(const std::shared_ptr<const Chart>& chart, const Field& flat)
      : Field(chart, flat.scale()), chart_(*chart), flat_(flat) {}

  std::unique_ptr<Probe> probe(bool log) const override;
  double detail() const override { return flat_.detail(); }

 private:
  const Chart& chart_;
  const Field& flat_;
};

}  // namespace stableridge::core
