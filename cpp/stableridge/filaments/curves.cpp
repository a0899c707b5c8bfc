#include "stableridge/filaments/curves.hpp"

#include "stableridge/ridge/curves.hpp"

namespace stableridge::core {

Strands chained(Strands pieces, const std::vector<Index>& partner) {
  Strands wholes;
  for (const Chain& chain : chains_of(partner)) {
    Strand& whole = wholes.emplace_back();
    for (const Index tip : chain.tips) {
      Strand& piece = pieces[tip / 2];
      if (tip % 2 == 1) piece.reverse();
      whole.extend(std::move(piece));
    }
    if (chain.ring) whole.stations.pop_back();
    whole.closed = whole.closed || chain.ring;
  }
  return wholes;
}

std::vector<std::vector<Stop>> stops_of(const Strands& curves) {
  std::vector<std::vector<Stop>> stops;
  for (Index s = 0; s < length(curves); ++s) {
    for (Index i = 0; i < curves[s].size(); ++i) {
      const Index junction = curves[s][i].junction;
      if (junction >= length(stops)) stops.resize(junction + 1);
      if (junction >= 0) stops[junction].push_back({s, i});
    }
  }
  return stops;
}

Strands mended(Strands curves) {
  std::vector<Index> partner(2 * curves.size(), -1);
  Index count = 0;
  for (const std::vector<Stop>& stops : stops_of(curves)) {
    std::vector<Index> tips;
    for (const auto& [s, i] : stops) {
      if (!curves[s].closed && (i == 0 || i + 1 == curves[s].size()))
        tips.push_back(2 * s + std::min<Index>(i, 1));
    }
    const bool stays = 2 * stops.size() - tips.size() > 2 ||
                       (tips.size() == 2 && curves[tips[0] / 2][0].label != curves[tips[1] / 2][0].label);
    for (const auto& [s, i] : stops) curves[s][i].junction = stays ? count : -1;
    for (const Index t : tips) curves[t / 2].ends[t % 2] = stays ? End::kJunction : End::kFaded;
    if (!stays && tips.size() == 2) {
      partner[tips[0]] = tips[1];
      partner[tips[1]] = tips[0];
    }
    count += static_cast<Index>(stays);
  }
  return chained(std::move(curves), partner);
}

}  // namespace stableridge::core
