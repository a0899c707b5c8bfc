// Triangles through the points that cover a surface, in a space of any dimension.
//
// Near points are joined by edges that cannot cross. Each point's tangents put its edges in a circular
// order, which gives the polygons between them, and those are cut into triangles as far as they are small.
#pragma once

#include "stableridge/fields/field.hpp"
#include "stableridge/ridge/points.hpp"

namespace stableridge::core {

struct Mesh {
  /// Rows of the points. Neighbours turn the same way wherever the surface has two sides.
  std::vector<std::array<Index, 3>> faces;
  double area = 0;
};

/// `points` are as `cover` gives them for dim 2. In a `noisy` field, the parts that are specks or lie in
/// a valley get no faces.
Mesh mesh_of(const Field& field, bool log, const RidgePoints& points, bool noisy);

}  // namespace stableridge::core
