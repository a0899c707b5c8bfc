#include "stableridge/skeleton/skeleton.hpp"

#include <unordered_map>
#include <utility>

#include "stableridge/base/disjoint_sets.hpp"
#include "stableridge/base/parallel.hpp"

namespace stableridge::core {
namespace {

/// Every pair of voxels that touch, by the earlier one.
struct Touching {
  Touching(const VoxelBox& box, const Voxels& voxels) : firsts(voxels.size() + 1) {
    each_touch(box, voxels, [&](Node node, Node other, const Cell& step) {
      ++firsts[node + 1];
      later.push_back(other);
      axes.push_back(static_cast<std::uint8_t>(3 - std::ranges::count(step, 0)));
    });
    std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  }

  std::vector<Index> firsts;
  std::vector<Node> later;
  /// Along how many axes the two differ.
  std::vector<std::uint8_t> axes;
};

/// Three voxels that all touch go round no hole. So one link goes for each independent such triangle, the
/// longest that can. It is Gaussian elimination on the triangles' sides, modulo 2.
std::vector<bool> needless_links(const Touching& pairs) {
  const Index count = length(pairs.later);
  const auto rank = [&](Index link) { return pairs.axes[link] * count + link; };
  std::vector<bool> needless(count);
  std::unordered_map<Index, std::vector<Index>> by_longest;
  std::vector<Index> sum;
  const auto eliminate = [&](std::vector<Index> sides) {
    std::ranges::sort(sides);
    for (; !sides.empty() && needless[sides.back() % count]; sides.swap(sum)) {
      sum.clear();
      std::ranges::set_symmetric_difference(sides, by_longest[sides.back()], std::back_inserter(sum));
    }
    if (sides.empty()) return;
    needless[sides.back() % count] = true;
    by_longest[sides.back()] = sides;
  };
  for (Index a = 0; a + 1 < length(pairs.firsts); ++a) {
    if (a % 4096 == 0) checkpoint();
    for (Index ab = pairs.firsts[a]; ab < pairs.firsts[a + 1]; ++ab) {
      const Node b = pairs.later[ab];
      for (Index ac = pairs.firsts[a]; ac < pairs.firsts[a + 1]; ++ac) {
        for (Index bc = pairs.firsts[b]; bc < pairs.firsts[b + 1]; ++bc) {
          if (pairs.later[bc] == pairs.later[ac]) eliminate({rank(ab), rank(ac), rank(bc)});
        }
      }
    }
  }
  return needless;
}

}  // namespace

std::vector<std::vector<Node>> batches_of(const VoxelBox& box, const Voxels& ascending, Index size) {
  DisjointSets parts(length(ascending));
  each_touch(box, ascending, [&](Node a, Node b, const Cell& /*step*/) { parts.unite(a, b); });
  // At the first node of each part: its size, and then its batch.
  std::vector<Node> entries(ascending.size());
  for (Node node = 0; node < length(entries); ++node) ++entries[parts.find(node)];
  std::vector<std::vector<Node>> batches;
  Index filled = size;
  for (Node node = 0; node < length(entries); ++node) {
    if (parts.find(node) == node) {
      if (filled >= size) batches.emplace_back(), filled = 0;
      filled += std::exchange(entries[node], static_cast<Node>(batches.size() - 1));
    }
    batches[entries[parts.find(node)]].push_back(node);
  }
  return batches;
}

Skeleton::Skeleton(const VoxelBox& within, Voxels ascending)
    : box(within), voxels(std::move(ascending)), firsts_(size() + 1), degrees_(size()) {
  const Touching pairs(box, voxels);
  const std::vector<bool> needless = needless_links(pairs);
  const auto each_end = [&](const auto& visit) {
    for (Node a = 0; a < size(); ++a) {
      for (Index link = pairs.firsts[a]; link < pairs.firsts[a + 1]; ++link) {
        if (needless[link]) continue;
        visit(a, pairs.later[link]);
        visit(pairs.later[link], a);
      }
    }
  };
  each_end([&](Node from, Node /*to*/) { ++firsts_[from + 1]; });
  for (Index node = 0; node < size(); ++node) firsts_[node + 1] += firsts_[node];
  neighbours_.resize(firsts_.back() + 1);
  each_end([&](Node from, Node to) { neighbours_[firsts_[from] + degrees_[from]++] = to; });
}

std::vector<Trail> Skeleton::trails() const {
  std::vector<Trail> all;
  std::vector<bool> passed(size());
  // What is left after the trails from forks and ends are lone loops.
  for (const bool loops : {false, true}) {
    for (Node first = 0; first < size(); ++first) {
      if ((degree(first) == 2) != loops || passed[first]) continue;
      passed[first] = true;
      for (Node node : beside(first)) {
        if (passed[node]) continue;
        Trail& trail = all.emplace_back(1, first);
        while (node != first && degree(node) == 2) {
          passed[node] = true;
          const Node next = beside(node)[beside(node)[0] == trail.back() ? 1 : 0];
          trail.push_back(node);
          node = next;
        }
        trail.push_back(node);
      }
    }
  }
  return all;
}

void Skeleton::cut(std::span<const Node> stretch) {
  const auto forget = [&](Node from, Node to) {
    Node* own = &neighbours_[firsts_[from]];
    degrees_[from] = static_cast<std::uint8_t>(std::remove(own, own + degrees_[from], to) - own);
  };
  for (Index i = 1; i < length(stretch); ++i) {
    forget(stretch[i - 1], stretch[i]);
    forget(stretch[i], stretch[i - 1]);
  }
}

}  // namespace stableridge::core
