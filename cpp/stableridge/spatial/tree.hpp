// A balanced k-d tree whose leaves are all full, except the last.
#pragma once

#include "stableridge/spatial/space.hpp"

namespace stableridge::core {

class Tree {
 public:
  /// Covers the leaves [first, first + leaves). Nodes are numbered in preorder.
  struct Node {
    Index id = 0;
    Index first = 0;
    Index leaves = 0;

    Node left() const { return {id + 1, first, leaves / 2}; }
    Node right() const { return {id + 2 * (leaves / 2), first + leaves / 2, leaves - leaves / 2}; }
  };

  /// `points` has at least one row, and is not kept.
  Tree(Rows points, Index leaf_size);

  Node root() const { return {0, 0, divide_up(count_, leaf_size_)}; }
  Index nodes() const { return 2 * root().leaves - 1; }
  const double* low(const Node& node) const { return &boxes_[2 * node.id * ndim_]; }
  const double* high(const Node& node) const { return low(node) + ndim_; }
  /// The rows, leaf after leaf.
  const std::vector<Index>& order() const { return order_; }
  /// For an owner that has copied the points in that order.
  void release_order() { order_ = std::vector<Index>(); }

  /// Calls `visit(row)` for each row whose leaf is within `radius` of `x`, nearer leaves first.
  /// `visit` may shrink the radius.
  template <class Visit>
  void search(const Space& flat, const double* x, const double& radius, const Visit& visit) const {
    search_leaves(flat, x, radius, [&](Index begin, Index end) {
      for (Index i = begin; i < end; ++i) visit(order_[i]);
    });
  }
  /// The same with `visit(begin, end)` for each leaf's places in order().
  template <class Visit>
  void search_leaves(const Space& flat, const double* x, const double& radius, const Visit& visit) const {
    descend(root(), flat, x, radius, visit);
  }

 private:
  void split(const Node& node, Rows points);
  double squared_gap(const Node& node, const Space& flat, const double* x) const;

  template <class Visit>
  void descend(const Node& node, const Space& flat, const double* x, const double& radius,
               const Visit& visit) const {
    if (node.leaves == 1) {
      visit(node.first * leaf_size_, std::min(count_, (node.first + 1) * leaf_size_));
      return;
    }
    const std::array<Node, 2> children{node.left(), node.right()};
    const std::array<double, 2> gaps{squared_gap(children[0], flat, x), squared_gap(children[1], flat, x)};
    const int nearer = gaps[1] < gaps[0] ? 1 : 0;
    for (const int side : {nearer, 1 - nearer}) {
      if (radius > 0 && gaps[side] <= square(radius)) descend(children[side], flat, x, radius, visit);
    }
  }

  Index count_;
  Index ndim_;
  Index leaf_size_;
  std::vector<Index> order_;
  Vector boxes_;
};

}  // namespace stableridge::core
