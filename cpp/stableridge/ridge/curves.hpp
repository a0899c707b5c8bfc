// One-dimensional ridges as ordered curves.
#pragma once

#include "stableridge/ridge/seeds.hpp"

namespace stableridge::core {

struct Curve {
  explicit Curve(Index ndim) : points(ndim, 1) {}

  /// In order, with tangents that point forwards. A closed curve does not repeat its first point.
  RidgePoints points;
  bool closed = false;
  std::array<End, 2> ends{End::kNone, End::kNone};
  double length = 0;
};

struct Junction {
  /// Keeps the curves ascending and distinct.
  void add(Index curve);

  Vector point;
  std::vector<Index> curves;
};

struct Network {
  std::vector<Curve> curves;  // longest first
  std::vector<Junction> junctions;
};

/// The segments of many curves, with the curve and the arc length at which each starts.
struct Segments {
  /// Each row starts with a point. Returns the curve's length.
  double add(const Space& space, Rows points, bool closed, Index owner);

  Vector starts, ends, positions;
  std::vector<Index> owners;
};

/// Follows the ridge through each seed that no earlier curve has passed. An end that runs into
/// another curve is marked kJunction.
std::vector<Curve> trace(const Search& search, const Seeds& seeds);

/// Pieces joined end to end. Tips 2p and 2p + 1 are the two ends of piece p.
struct Chain {
  /// By which each piece is entered, in order.
  std::vector<Index> tips;
  bool ring = false;
};

/// A cost, and two tips that could be joined.
using Link = std::pair<double, std::array<Index, 2>>;
/// Gives each of so many tips the partner of its cheapest link that is still free, or −1.
std::vector<Index> matched(Index tips, std::vector<Link> links);

/// The chains that result if each tip is joined to its partner, or to none for −1.
std::vector<Chain> chains_of(const std::vector<Index>& partner);

/// Joins the pieces of one curve, spaces its points evenly, and measures its length.
std::vector<Curve> stitched(const Field& field, std::vector<Curve> pieces);

/// Does that, drops the short ones, and finds where the rest meet.
Network assemble(const Field& field, std::vector<Curve> pieces, double min_length);

}  // namespace stableridge::core
