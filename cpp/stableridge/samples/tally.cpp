#include "stableridge/samples/tally.hpp"

#include <stdexcept>

#include "stableridge/samples/binning.hpp"
#include "stableridge/samples/cells.hpp"
#include "stableridge/samples/sketch.hpp"
#include "stableridge/samples/totals.hpp"

namespace stableridge::core {

std::unique_ptr<Tally> make_tally(const Recipe& recipe, Index ndim) {
  const auto& [kind, numbers] = recipe;
  if (kind == "census") return std::make_unique<Census>();
  if (kind == "moments")
    return std::make_unique<Moments>(numbers.at(0), Vector(numbers.begin() + 1, numbers.end()));
  if (kind == "copy") return std::make_unique<Copy>(ndim);
  if (kind == "spread")
    return std::make_unique<Spread>(
        LatticePlan(ndim, numbers.at(0), numbers.at(1), Vector(numbers.begin() + 2, numbers.end())));
  if (kind == "cells")
    return std::make_unique<CellSamples>(ndim, numbers.at(0), Vector(numbers.begin() + 1, numbers.end()));
  if (kind == "extent") return std::make_unique<Extent>(numbers);
  if (kind == "binning") return std::make_unique<Binning>(numbers);
  if (kind == "sketch") return std::make_unique<Sketcher>(ndim, floor_index(numbers.at(0)));
  if (kind == "buckets") return std::make_unique<Buckets>(floor_index(numbers.at(0)));
  if (kind == "draw") return std::make_unique<Draw>(ndim, numbers);
  throw std::logic_error("there is no tally of the kind " + kind);
}

}  // namespace stableridge::core
