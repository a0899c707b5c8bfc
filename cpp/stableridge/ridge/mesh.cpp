#include "stableridge/ridge/mesh.hpp"

#include <queue>

#include "stableridge/geometry/small_eigen.hpp"
#include "stableridge/spatial/grid.hpp"

namespace stableridge::core {
namespace {

// In units of the field's detail.
/// No place of the surface is half as far as this from a point. A wider gap is a hole.
constexpr double kLongestEdge = 1.1;
/// An edge of the surface leaves each end's tangent plane by under 30°, and those planes differ by under 60°.
/// That keeps a sheet from being sewn to one that it runs into.
constexpr double kInPlane = 0.866;
constexpr double kAlike = 0.5;
/// An edge stays if no point sees it at an angle with a smaller cosine. At 90° this is Gabriel's graph, which
/// is planar; at 80°, the two diagonals of a bent square cannot both stay either.
constexpr double kWidestView = 0.17;
/// A triangle has no wider angle, in radians.
constexpr double kFlattest = 3.05;
/// So many points cover a square of side 2. As for curves, one kernel's own width is no surface.
constexpr Index kLeastPart = 36;
constexpr double kTurn = 2 * std::numbers::pi;

/// A neighbour, as seen from a point.
struct Spoke {
  Index to;
  /// Where it lies in the point's tangent plane.
  double x, y;
  /// +1 if its tangents turn the same way as the point's, and otherwise −1.
  Index sense;

  double angle() const { return std::atan2(y, x); }
};

class Mesher {
 public:
  Mesher(const Field& field, const RidgePoints& points)
      : space_(field.space()),
        points_(points),
        unit_(field.scale() * field.detail()),
        grid_(space_, kLongestEdge * unit_, points.rows()),
        spokes_(points.size()) {
    for (Index i = 0; i < points.size(); ++i) grid_.insert(points.point(i));
  }

  Mesh run(const Vector& laplacians) && {
    join();
    orient();
    if (!laplacians.empty()) drop_noise(laplacians);
    // A corner is a point, and the spoke after which its wedge opens.
    std::vector<std::vector<bool>> seen(points_.size());
    for (Index i = 0; i < points_.size(); ++i) seen[i].resize(spokes_[i].size());
    for (Index i = 0; i < points_.size(); ++i) {
      if (i % 1024 == 0) checkpoint();
      for (Index s = 0; s < length(spokes_[i]); ++s) {
        if (!seen[i][s]) clip(polygon_from(i, s, seen));
      }
    }
    face_outwards();
    return std::move(mesh_);
  }

 private:
  struct Corner {
    Index point;
    /// +1 if the polygon runs anticlockwise in that point's tangents.
    Index sense;
  };

  /// The vector from one point to another, in units.
  void offset(Index from, Index to, double* out) const {
    space_.displacement(points_.point(from), points_.point(to), out);
    for (Index a = 0; a < space_.ndim(); ++a) out[a] /= unit_;
  }

  Spoke seen_from(Index from, Index to) const {
    Coordinates way;
    offset(from, to, way.data());
    return {to, dot(way.data(), points_.tangent(from, 0), space_.ndim()),
            dot(way.data(), points_.tangent(from, 1), space_.ndim()), 1};
  }

  /// The cosine between two points' tangent planes, with a sign for whether they turn alike.
  double alignment(Index from, Index to) const {
    std::array<double, 4> products{};
    for (Index j = 0; j < 2; ++j) {
      Coordinates carried;
      std::copy_n(points_.tangent(to, j), space_.ndim(), carried.data());
      space_.pull_back(points_.point(from), points_.point(to), carried.data());
      for (Index i = 0; i < 2; ++i)
        products[2 * i + j] = dot(points_.tangent(from, i), carried.data(), space_.ndim());
    }
    return products[0] * products[3] - products[1] * products[2];
  }

  /// The edges that one point would have. The other end must agree.
  std::vector<Spoke> wanted_by(Index i) const {
    const Index d = space_.ndim();
    std::vector<Spoke> near;
    Vector offsets;
    grid_.any_near(points_.point(i), kLongestEdge * unit_, [&](Index j) {
      Coordinates way;
      offset(i, j, way.data());
      const double squared = dot(way.data(), way.data(), d);
      if (j == i || squared > square(kLongestEdge)) return false;
      Spoke spoke = seen_from(i, j);
      const double cosine = alignment(i, j);
      const bool known = std::any_of(near.begin(), near.end(),
                                     [&](const Spoke& other) { return other.to == j; });  // a small box wraps
      if (known || square(spoke.x) + square(spoke.y) < square(kInPlane) * squared ||
          std::abs(cosine) < kAlike)
        return false;
      spoke.sense = cosine > 0 ? 1 : -1;
      near.push_back(spoke);
      append(offsets, way.data(), d);
      return false;
    });
    std::vector<Spoke> kept;
    for (Index j = 0; j < length(near); ++j) {
      const double* end = &offsets[j * d];
      bool clear = true;
      for (Index k = 0; clear && k < length(near); ++k) {
        const double* other = &offsets[k * d];
        const double own = dot(other, other, d);
        const double shared = dot(other, end, d);
        clear = k == j || own - shared > kWidestView * std::sqrt(own * (own - 2 * shared + dot(end, end, d)));
      }
      if (clear) kept.push_back(near[j]);
    }
    return kept;
  }

  static Index place_of(const std::vector<Spoke>& spokes, Index to) {
    return std::find_if(spokes.begin(), spokes.end(), [&](const Spoke& spoke) { return spoke.to == to; }) -
           spokes.begin();
  }

  void join() {
    std::vector<std::vector<Spoke>> wanted(points_.size());
    parallel_for(points_.size(), 256, [&](Index i) { wanted[i] = wanted_by(i); });
    parallel_for(points_.size(), 1024, [&](Index i) {
      for (const Spoke& spoke : wanted[i]) {
        if (place_of(wanted[spoke.to], i) < length(wanted[spoke.to])) spokes_[i].push_back(spoke);
      }
      std::sort(spokes_[i].begin(), spokes_[i].end(),
                [](const Spoke& a, const Spoke& b) { return a.angle() < b.angle(); });
    });
    diagonals_.resize(points_.size());
  }

  /// Hands one sense of turning from point to point, over each connected part.
  void orient() {
    senses_.resize(points_.size());
    parts_.resize(points_.size());
    for (Index root = 0; root < points_.size(); ++root) {
      if (senses_[root] != 0) continue;
      senses_[root] = 1;
      for (std::queue<Index> waiting({root}); !waiting.empty(); waiting.pop()) {
        parts_[waiting.front()] = root;
        for (const Spoke& spoke : spokes_[waiting.front()]) {
          if (senses_[spoke.to] != 0) continue;
          senses_[spoke.to] = senses_[waiting.front()] * spoke.sense;
          waiting.push(spoke.to);
        }
      }
    }
  }

  /// Between two sheets the density bends up so much that its faintest ripples along them are the ridge.
  /// Such walls lie in a valley on the whole, which no sheet does.
  void drop_noise(const Vector& laplacians) {
    Vector sums(points_.size());
    std::vector<Index> sizes(points_.size());
    for (Index i = 0; i < points_.size(); ++i) {
      sums[parts_[i]] += laplacians[i];
      ++sizes[parts_[i]];
    }
    for (Index i = 0; i < points_.size(); ++i) {
      if (sums[parts_[i]] > 0 || sizes[parts_[i]] < kLeastPart) spokes_[i].clear();
    }
  }

  /// Walks round a polygon with its inside on the left.
  std::vector<Corner> polygon_from(Index point, Index wedge, std::vector<std::vector<bool>>& seen) const {
    std::vector<Corner> polygon;
    for (Index sense = 1; !seen[point][wedge];) {
      seen[point][wedge] = true;
      polygon.push_back({point, sense});
      const Spoke& out = spokes_[point][sense > 0 ? wedge : (wedge + 1) % length(spokes_[point])];
      const Index back = place_of(spokes_[out.to], point);
      point = out.to;
      sense *= out.sense;
      wedge = sense > 0 ? (back + length(spokes_[point]) - 1) % length(spokes_[point]) : back;
    }
    return polygon;
  }

  bool joined(Index a, Index b) const {
    return place_of(spokes_[a], b) < length(spokes_[a]) ||
           std::find(diagonals_[a].begin(), diagonals_[a].end(), b) != diagonals_[a].end();
  }

  /// The length of the edge that would cut off a corner, or infinity if that may not be done.
  double cut_of(Index before, Corner corner, Index after, bool last) const {
    const Spoke from = seen_from(corner.point, before);
    const Spoke to = seen_from(corner.point, after);
    const auto sense = static_cast<double>(corner.sense);
    const double opening = sense * (from.angle() - to.angle());
    if (before == after || opening - kTurn * std::floor(opening / kTurn) > kFlattest) return kInfinity;
    const double cut = space_.distance(points_.point(before), points_.point(after)) / unit_;
    if (last) return cut;
    if (cut > kLongestEdge || joined(before, after)) return kInfinity;
    const bool covers = grid_.any_near(points_.point(corner.point), kLongestEdge * unit_, [&](Index j) {
      if (j == before || j == after || j == corner.point || parts_[j] != parts_[before]) return false;
      const Spoke other = seen_from(corner.point, j);
      const auto left_of = [&](const Spoke& a, const Spoke& b) {
        return sense * ((b.x - a.x) * (other.y - a.y) - (b.y - a.y) * (other.x - a.x)) >= 0;
      };
      return left_of({}, to) && left_of(to, from) && left_of(from, {}) &&
             space_.distance(points_.point(corner.point), points_.point(j)) < kLongestEdge * unit_;
    });
    return covers ? kInfinity : cut;
  }

  /// Cuts off corners, the shortest cut first. What is left is a hole, or the outside.
  void clip(const std::vector<Corner>& polygon) {
    const Index n = length(polygon);
    std::vector<std::array<Index, 2>> beside(n);
    for (Index i = 0; i < n; ++i) beside[i] = {(i + n - 1) % n, (i + 1) % n};
    Index left = n;
    const auto cut_at = [&](Index i) {
      return beside[i][0] < 0
                 ? kInfinity
                 : cut_of(polygon[beside[i][0]].point, polygon[i], polygon[beside[i][1]].point, left == 3);
    };
    std::priority_queue<std::pair<double, Index>> cuts;
    const auto offer = [&](Index i) {
      if (const double cut = cut_at(i); cut < kInfinity) cuts.emplace(-cut, i);
    };
    for (Index i = 0; i < n; ++i) offer(i);
    while (!cuts.empty() && left >= 3) {
      const auto [known, i] = cuts.top();
      cuts.pop();
      if (cut_at(i) != -known) continue;
      const auto [before, after] = std::exchange(beside[i], {-1, -1});
      add_face(polygon[before].point, polygon[i], polygon[after].point);
      beside[before][1] = after;
      beside[after][0] = before;
      if (--left < 3) break;
      offer(before);
      offer(after);
    }
  }

  void add_face(Index before, Corner corner, Index after) {
    diagonals_[before].push_back(after);
    diagonals_[after].push_back(before);
    if (corner.sense != senses_[corner.point]) std::swap(before, after);
    mesh_.faces.push_back({before, corner.point, after});
    Coordinates a;
    Coordinates b;
    offset(corner.point, before, a.data());
    offset(corner.point, after, b.data());
    const Index d = space_.ndim();
    const double squared =
        dot(a.data(), a.data(), d) * dot(b.data(), b.data(), d) - square(dot(a.data(), b.data(), d));
    mesh_.area += std::sqrt(std::max(squared, 0.0)) / 2 * unit_ * unit_;
  }

  /// In a solid, turns each part so that its faces enclose a positive volume, as viewers expect.
  void face_outwards() {
    if (space_.flat().ndim() != 3) return;
    Vector volumes(points_.size());
    for (const auto& face : mesh_.faces) {
      std::array<std::array<double, 3>, 3> rows{};
      for (Index k = 0; k < 3; ++k) offset(parts_[face[0]], face[k], rows[k].data());
      volumes[parts_[face[0]]] += dot(rows[0].data(), cross(rows[1].data(), rows[2].data()).data(), 3);
    }
    for (auto& face : mesh_.faces) {
      if (volumes[parts_[face[0]]] < 0) std::swap(face[0], face[2]);
    }
  }

  const Space& space_;
  const RidgePoints& points_;
  double unit_;
  Grid grid_;
  /// For each point: its edges, anticlockwise; those added by cuts; its sense; and the first point of its
  /// part.
  std::vector<std::vector<Spoke>> spokes_;
  std::vector<std::vector<Index>> diagonals_;
  std::vector<Index> senses_, parts_;
  Mesh mesh_;
};

}  // namespace

Mesh mesh_of(const Field& field, bool log, const RidgePoints& points, bool noisy) {
  Vector laplacians(noisy ? points.size() : 0);
  parallel(length(laplacians), 64, [&](Chunks& chunks) {
    const auto probe = field.probe(log);
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) {
        if (!probe->evaluate_roughly(points.point(i), 2)) continue;
        for (Index a = 0; a < field.ndim(); ++a)
          laplacians[i] += probe->jet.hessian()[a * (field.ndim() + 1)];
        // Unlike its log, a density bends up on its flanks too, all but for their steepest part.
        if (!log) laplacians[i] += norm(probe->jet.gradient());
      }
    }
  });
  return Mesher(field, points).run(laplacians);
}

}  // namespace stableridge::core
