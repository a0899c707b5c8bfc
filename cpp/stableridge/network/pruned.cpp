#include "stableridge/network/pruned.hpp"

namespace stableridge::core {
namespace {

Layout laid_out(const Space& space, Strands curves) {
  curves = mended(std::move(curves));
  const auto stops = stops_of(curves);
  return {space, std::move(curves), stops};
}

Strands without_twigs(const Layout& layout, double min_twig) {
  Strands left;
  for (Index c = 0; c < length(layout.curves); ++c) {
    std::vector<bool> keep(layout.curves[c].size(), true);
    for (const Index b : {layout.firsts[c], layout.firsts[c + 1] - 1}) {
      const Branch& branch = layout.branches[b];
      if (layout.free_ends(branch) != 1 || !(branch.length < min_twig)) continue;
      const Index first = branch.nodes[0] < layout.junctions ? branch.first + 1 : branch.first;
      std::fill_n(keep.begin() + first, branch.last - branch.first, false);
    }
    std::ranges::move(kept_parts(layout.curves[c], keep), std::back_inserter(left));
  }
  return left;
}

}  // namespace

Strands pruned(const Layout& layout, const std::vector<bool>& kept, double min_twig, Index parts) {
  Strands curves;
  for (Index c = 0; c < length(kept); ++c) {
    if (kept[c]) curves.push_back(layout.curves[c]);
  }
  if (min_twig > 0) curves = without_twigs(laid_out(layout.space, std::move(curves)), min_twig);
  Layout left = laid_out(layout.space, std::move(curves));
  Strands longest;
  for (Index c = 0; c < length(left.curves); ++c) {
    if (left.branches[left.firsts[c]].part < parts) longest.push_back(std::move(left.curves[c]));
  }
  return mended(std::move(longest));
}

}  // namespace stableridge::core
