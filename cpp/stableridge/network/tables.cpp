#include "stableridge/network/tables.hpp"

#include <numbers>

#include "stableridge/base/statistics.hpp"
#include "stableridge/geometry/linear_algebra.hpp"
#include "stableridge/network/bends.hpp"
#include "stableridge/network/listing.hpp"
#include "stableridge/spatial/points.hpp"

namespace stableridge::core {
namespace {

constexpr double kDegrees = 180 / std::numbers::pi;
constexpr Column::Kind kCount = Column::Kind::kCount;
/// A branch's way from a junction is read between so many of its widths out, where the others no longer pull
/// it.
constexpr double kClear = 1.5;
constexpr double kFar = 4.5;

/// A table's columns of angles.
class Angles {
 public:
  Angles(Columns& table, Index ndim, bool reversed)
      : ndim_(ndim),
        reversed_(reversed),
        orientation_(ndim == 2 || ndim == 3 ? table.add("orientation").data() : nullptr),
        elevation_(ndim == 3 ? table.add("elevation").data() : nullptr) {}

  void set(Index row, const double* way) const {
    if (orientation_ == nullptr) return;
    const auto along = [&](Index axis) { return way[reversed_ ? ndim_ - 1 - axis : axis]; };
    const double angle = kDegrees * std::atan2(along(1), along(0));
    orientation_[row] = std::fmod(angle + 360, 180);
    if (elevation_ != nullptr)
      elevation_[row] = kDegrees * std::atan2(std::abs(along(2)), hypotenuse(along(0), along(1)));
  }

 private:
  Index ndim_;
  bool reversed_;
  double* orientation_;
  double* elevation_;
};

/// The sum of t tᵀ over tangents t, by length.
class Tangents {
 public:
  explicit Tangents(Index ndim) : ndim_(ndim), sums_(ndim * ndim) {}

  void add(const Point& tangent, double length) {
    total_ += length;
    for (Index a = 0; a < ndim_; ++a)
      add_scaled(&sums_[a * ndim_], length * tangent[a], tangent.data(), ndim_);
  }

  /// The largest eigenvalue of their mean, and its vector. NaN if there is no length.
  std::pair<double, Vector> principal(LinearAlgebra& algebra) const {
    if (!(total_ > 0)) return {kNaN, Vector(ndim_, kNaN)};
    Vector mean = sums_;
    Vector values(ndim_);
    Vector vectors(sums_.size());
    multiply(mean, 1 / total_);
    algebra.symmetric_eigen(mean.data(), ndim_, values.data(), vectors.data());
    return {values[0], vectors};
  }

 private:
  Index ndim_;
  Vector sums_;
  double total_ = 0;
};

/// Calls `visit(station, length)` for the stations of a stretch, with the length that each stands for.
template <class Visit>
void along(const Layout& layout, const Branch& stretch, const Visit& visit) {
  const Index n = layout.curves[stretch.curve].size();
  for (Index i = stretch.first; i <= stretch.last; ++i) {
    const double span = layout.position(stretch.curve, std::min(i + 1, stretch.last)) -
                        layout.position(stretch.curve, std::max(i - 1, stretch.first));
    visit(i < n ? i : i - n, span / 2);
  }
}

/// In a periodic box it goes the way of the curve, which need not be the shortest.
double chord_of(const Layout& layout, const Branch& stretch) {
  const Strand& curve = layout.curves[stretch.curve];
  const auto at = [&](Index i) -> const Point& { return curve[i % curve.size()].x; };
  if (!layout.space.flat().periodic())
    return layout.space.distance(at(stretch.first).data(), at(stretch.last).data());
  Point chord(layout.space.ndim());
  for (Index i = stretch.first; i < stretch.last; ++i)
    chord.add(1 / stretch.length, offset(layout.space, at(i), at(i + 1)));
  return norm(chord) * stretch.length;
}

/// The columns that curves and branches share.
Columns stretch_table(const Layout& layout, const std::vector<Bends>& bends,
                      const std::vector<Branch>& stretches, bool reversed) {
  Columns table{length(stretches), {}};
  Vector& part = table.add("part", {}, kCount);
  Vector& score = table.add("score");
  Vector& contrast = table.add("contrast");
  Vector& chord = table.add("chord");
  Vector& tortuosity = table.add("tortuosity");
  Vector& curvature = table.add("curvature");
  const Index d = layout.space.ndim();
  const Angles angles(table, d, reversed);
  parallel(table.rows, 64, [&](Chunks& chunks) {
    LinearAlgebra algebra;
    for (Range range; chunks.next(range);) {
      for (Index s = range.begin; s < range.end; ++s) {
        const Branch& stretch = stretches[s];
        const Strand& curve = layout.curves[stretch.curve];
        part[s] = static_cast<double>(stretch.part);
        score[s] = median_along(curve, stretch.first, stretch.last, &Station::score);
        contrast[s] = median_along(curve, stretch.first, stretch.last, &Station::contrast);
        chord[s] = stretch.nodes[0] == stretch.nodes[1] ? kNaN : chord_of(layout, stretch);
        tortuosity[s] = stretch.length / chord[s];
        Tangents tangents(std::min<Index>(d, 3));
        along(layout, stretch, [&](Index i, double share) {
          curvature[s] += bends[stretch.curve].curvatures[i] * share / stretch.length;
          tangents.add(bends[stretch.curve].tangents[i], share);
        });
        angles.set(s, tangents.principal(algebra).second.data());
      }
    }
  });
  return table;
}

Columns curve_table(const Layout& layout, const std::vector<Bends>& bends, bool reversed) {
  std::vector<Branch> wholes;
  for (Index c = 0; c < length(layout.curves); ++c) {
    const Strand& curve = layout.curves[c];
    const Branch& head = layout.branches[layout.firsts[c]];
    wholes.push_back({c,
                      0,
                      curve.closed ? curve.size() : curve.size() - 1,
                      {head.nodes[0], layout.branches[layout.firsts[c + 1] - 1].nodes[1]},
                      layout.arcs[c].total(),
                      head.part});
  }
  return stretch_table(layout, bends, wholes, reversed);
}

Columns branch_table(const Layout& layout, const std::vector<Bends>& bends, bool reversed) {
  Columns table = stretch_table(layout, bends, layout.branches, reversed);
  const auto count = [&](const char* name, const auto& of) {
    std::ranges::transform(layout.branches, table.add(name, {}, kCount).begin(), [&](const Branch& branch) {
      return static_cast<double>(std::invoke(of, branch));
    });
  };
  count("curve", &Branch::curve);
  count("first", &Branch::first);
  count("last", &Branch::last);
  count("start", [](const Branch& branch) { return branch.nodes[0]; });
  count("end", [](const Branch& branch) { return branch.nodes[1]; });
  count("free_ends", [&](const Branch& branch) { return layout.free_ends(branch); });
  std::ranges::transform(layout.branches, table.add("length").begin(), &Branch::length);
  Vector& width = table.add("width");
  Vector& mass = table.add("mass");
  parallel_for(table.rows, 256, [&](Index b) {
    const Branch& branch = layout.branches[b];
    const Strand& curve = layout.curves[branch.curve];
    width[b] = median_along(curve, branch.first, branch.last, &Station::width);
    along(layout, branch, [&](Index i, double share) { mass[b] += curve[i].line_mass * share; });
  });
  return table;
}

Columns point_table(const Layout& layout, const std::vector<Bends>& bends, bool reversed) {
  Columns table;
  std::vector<Index> rows;
  for (const Strand& curve : layout.curves)
    rows.push_back(std::exchange(table.rows, table.rows + curve.size()));
  const Index d = layout.space.ndim();
  Vector& branch = table.add("branch", {}, kCount);
  Vector& curvature = table.add("curvature");
  Vector& tangent = table.add("tangent", {d});
  const Angles angles(table, d, reversed);
  parallel_for(length(rows), 16, [&](Index c) {
    for (Index i = 0, row = rows[c]; i < layout.curves[c].size(); ++i, ++row) {
      branch[row] = static_cast<double>(layout.locate(c, layout.position(c, i)).first);
      curvature[row] = bends[c].curvatures[i];
      std::copy_n(bends[c].tangents[i].data(), d, &tangent[row * d]);
      angles.set(row, &tangent[row * d]);
    }
  });
  return table;
}

/// The way in which a branch leaves the node at one side, in that node's frame.
Point leaving(const Layout& layout, const Branch& branch, Index side) {
  const Strand& curve = layout.curves[branch.curve];
  const Index tip = side == 0 ? branch.first : branch.last;
  const Index step = side == 0 ? 1 : -1;
  // A loop leaves twice, and each way has a third of it.
  const double room = branch.nodes[0] == branch.nodes[1] ? branch.length / 3 : branch.length;
  const double far = std::min(kFar * detail_of(curve, branch.first, branch.last), room);
  const auto gone = [&](Index i) {
    return std::abs(layout.position(branch.curve, i) - layout.position(branch.curve, tip));
  };
  const auto place = [&](Index i) {
    return offset(layout.space, curve[tip % curve.size()].x, curve[i % curve.size()].x).times(1 / far);
  };
  Index near = tip;
  Index last = tip + step;
  for (const Index end = branch.first + branch.last - tip; last != end && gone(last) < far; last += step) {
    if (gone(last) <= far * kClear / kFar) near = last;
  }
  return place(last).add(-1, place(near)).unit();
}

Columns junction_table(const Layout& layout) {
  std::vector<std::vector<Point>> ways(layout.junctions);
  for (const Branch& branch : layout.branches) {
    for (const Index side : {0, 1}) {
      if (branch.nodes[side] < layout.junctions)
        ways[branch.nodes[side]].push_back(branch.length > 0 ? leaving(layout, branch, side)
                                                             : Point(layout.space.ndim()));
    }
  }
  Columns table{layout.junctions, {}};
  Vector& degree = table.add("degree", {}, kCount);
  Vector& least = table.add("least_angle");
  Vector& greatest = table.add("greatest_angle");
  for (Index j = 0; j < table.rows; ++j) {
    degree[j] = static_cast<double>(ways[j].size());
    least[j] = greatest[j] = kNaN;
    for (Index a = 0; a < length(ways[j]); ++a) {
      for (Index b = 0; b < a; ++b) {
        const double angle = kDegrees * std::acos(std::clamp(dot(ways[j][a], ways[j][b]), -1.0, 1.0));
        least[j] = std::fmin(least[j], angle);
        greatest[j] = std::fmax(greatest[j], angle);
      }
    }
  }
  return table;
}

Columns network_table(const Layout& layout, const std::vector<Bends>& bends, bool reversed) {
  const Index d = layout.space.ndim();
  Columns table{1, {}};
  double& ends = table.add("ends", {}, kCount)[0];
  double& total = table.add("length")[0];
  Tangents tangents(d);
  Vector widths;
  Vector lengths;
  for (Index c = 0; c < length(layout.curves); ++c) {
    total += layout.arcs[c].total();
    for (Index i = 0; i < layout.curves[c].size(); ++i) {
      tangents.add(bends[c].tangents[i], layout.arcs[c].share(i));
      if (std::isnan(layout.curves[c][i].width)) continue;
      widths.push_back(layout.curves[c][i].width);
      lengths.push_back(layout.arcs[c].share(i));
    }
  }
  for (const Branch& branch : layout.branches) ends += static_cast<double>(layout.free_ends(branch));
  table.add("parts", {}, kCount)[0] = static_cast<double>(layout.parts);
  table.add("loops", {}, kCount)[0] =
      static_cast<double>(length(layout.branches) - layout.nodes + layout.parts);
  table.add("width")[0] = widths.empty() ? kNaN : weighted_quantile(widths, lengths.data(), 0.5);
  LinearAlgebra algebra;
  const auto [largest, axis] = tangents.principal(algebra);
  Angles(table, d, reversed).set(0, axis.data());
  table.add("alignment")[0] =
      std::clamp((static_cast<double>(d) * largest - 1) / static_cast<double>(d - 1), 0.0, 1.0);
  return table;
}

}  // namespace

Tables tables_of(const Layout& layout, bool reversed) {
  std::vector<Bends> bends(layout.curves.size());
  parallel_for(length(bends), 4,
               [&](Index c) { bends[c] = Bends(layout.space, layout.curves[c], layout.arcs[c]); });
  return {point_table(layout, bends, reversed), curve_table(layout, bends, reversed),
          branch_table(layout, bends, reversed), junction_table(layout),
          network_table(layout, bends, reversed)};
}

}  // namespace stableridge::core
