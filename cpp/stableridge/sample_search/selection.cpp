#include "stableridge/sample_search/selection.hpp"

#include "stableridge/base/statistics.hpp"
#include "stableridge/sample_search/gaps.hpp"
#include "stableridge/sample_search/revision.hpp"

namespace stableridge::core {
namespace {

/// In sums of scores. Noise beside a line seldom pays for an end.
constexpr double kEndPrice = 7.5;
constexpr double kPartPrice = 3.7;
/// So many times the choice is made again, on the terms that the last one suggests.
constexpr Index kRounds = 2;
/// The drift is right where this many stretches are real for one that is noise. Both counts start at the
/// prior.
constexpr double kEvenOdds = 2;
constexpr double kPrior = 30;
/// It is eased by this share of the log of the odds over that, and moves by no more than the second.
constexpr double kOddsDrift = 0.35;
constexpr double kMostRelief = 1.1;
/// Texture is fainter than what is sought. From this far under this quantile of the network's log contrast,
/// the drift grows by the third times the log contrast that is lacking.
constexpr double kFaintAt = 0.5;
constexpr double kFaintQuantile = 0.82;
constexpr double kTexture = 0.1;
/// A run whose significance passes the dial by this much is no texture, however faint.
constexpr double kExempt = 3;

/// What the choice reads of an edge in every round.
struct Trait {
  Index level;
  double h;
  /// Its log.
  double contrast;
  /// Whether its run is clearly significant by itself.
  bool proven;
};

struct Path {
  Path operator+(const Path& other) const {
    return {evidence + other.evidence, length + other.length, log_trials + other.log_trials};
  }

  double evidence = 0;
  double length = 0;
  double log_trials = 0;  // summed along it
};

Vector significance_of(const Graph& graph, const std::vector<Trait>& traits, const Calibration& calibration,
                       const std::vector<bool>& kept) {
  const Index nodes = length(graph.nodes);
  const Forest forest(nodes, graph.edges, kept);
  // The best path down from each node, and the best of all below it.
  std::vector<Path> down(nodes);
  std::vector<Path> best(nodes);
  const auto improve = [](Path& path, const Path& other) {
    path = other.evidence > path.evidence ? other : path;
  };
  for (Index i = nodes - 1; i >= 0; --i) {
    const Index node = forest.order[i];
    if (forest.above[node] < 0) continue;
    const Edge& edge = graph.edges[forest.above[node]];
    const Index parent = edge.other(node);
    const Index level = traits[forest.above[node]].level;
    const Path path = down[node] + Path{calibration.rate(level) * edge.evidence, edge.length,
                                        edge.length * calibration.log_trials(level)};
    improve(best[parent], best[node]);
    improve(best[parent], path + down[parent]);
    improve(down[parent], path);
  }
  Vector significance(nodes, -kInfinity);
  for (const Index node : forest.order) {
    if (const Index e = forest.above[node]; e >= 0) {
      significance[node] = significance[graph.edges[e].other(node)];
    } else if (const Path& path = best[node]; path.length > 0) {
      significance[node] = calibration.significance_of(path.log_trials / path.length - path.evidence);
    }
  }
  return significance;
}

/// For each level, the log of the odds that a stretch which scores at all is real, over even odds.
Vector odds_of(const Graph& graph, const std::vector<Trait>& traits, const Candidates& candidates,
               const std::vector<bool>& kept) {
  const SearchedLevels& levels = candidates.levels;
  Vector real(levels.size());
  Vector others(levels.size());
  for (Index e = 0; e < length(graph.edges); ++e) {
    const Edge& edge = graph.edges[e];
    if (edge.evidence > 0) (kept[e] ? real : others)[traits[e].level] += edge.length;
  }
  Vector odds;
  for (Index k = 0; k < length(levels); ++k) {
    const double noise = std::min(others[k], levels[k]->law.most_length);
    odds.push_back(std::log(((real[k] + others[k] - noise) / kEvenOdds + kPrior) / (noise + kPrior)));
  }
  return odds;
}

Selection select_from(Graph whole, const Candidates& candidates, double least) {
  open_gaps(candidates.levels, whole);
  Selection selection{std::move(whole), {}, {}};
  const Graph& graph = selection.graph;
  const Prices prices{kEndPrice, kPartPrice};
  const Index count = length(graph.edges);
  // A run that is significant by itself can pay for itself, however low the dial has set the bar.
  std::vector<Edge> plain = graph.edges;
  std::vector<Trait> traits(count);
  parallel_for(count, 4096, [&](Index e) {
    const Station& at = *graph.nodes[plain[e].nodes[0]];
    if (at.significance >= least)
      plain[e].evidence += std::max(0.0, 2 * prices.end + prices.part + 1 - at.run_sum) * plain[e].length /
                           std::max(at.run - 1, 1.0);
    traits[e] = {at.level, at.h, std::log(at.bend) + candidates.levels[at.level]->log_unit,
                 at.significance >= least + kExempt};
  });
  const Chooser chooser(length(graph.nodes), plain);
  std::vector<Edge> edges = plain;
  for (Index round = 0;; ++round) {
    selection.kept = chooser.best_network(edges, prices);
    selection.significance = significance_of(graph, traits, candidates.calibration, selection.kept);
    Vector usual;
    Vector lengths;
    for (Index e = 0; e < count; ++e) {
      selection.kept[e] = selection.kept[e] && selection.significance[edges[e].nodes[0]] >= least;
      if (!selection.kept[e]) continue;
      usual.push_back(traits[e].contrast);
      lengths.push_back(traits[e].h);
    }
    if (round >= kRounds || usual.empty()) return selection;
    const double faint = weighted_quantile(usual, lengths.data(), kFaintQuantile) - kFaintAt;
    const Vector odds = odds_of(graph, traits, candidates, selection.kept);
    for (Index e = 0; e < count; ++e) {
      const double relief =
          kOddsDrift * odds[traits[e].level] + kTexture * std::min(0.0, traits[e].contrast - faint);
      edges[e].evidence =
          plain[e].evidence +
          edges[e].length * std::clamp(relief, traits[e].proven ? 0.0 : -kMostRelief, kMostRelief);
    }
  }
}

}  // namespace

Selection select(const Candidates& candidates, double least) {
  if (candidates.tracks.empty()) return {};
  Spots spots = spots_of(candidates);
  Selection selection = select_from(graph_of(spots), candidates, least);
  if (restore_lost(spots, selection, least)) selection = select_from(graph_of(spots), candidates, least);
  return selection;
}

Rejections passed_over(const Candidates& candidates, const Selection& selection, double least) {
  Rejections rejections;
  const Index* laid = selection.graph.laid.data();
  for (const Strand& track : candidates.tracks) {
    for (const Run& run : runs_of(track.values(&Station::score))) {
      const Index size = run.end - run.begin;
      const auto twice = [&](const auto& test) {
        return 2 * std::count_if(laid + run.begin, laid + run.end, test);
      };
      if (run.sum < kLeastSum || size < 2 ||
          twice([&](Index node) { return node >= 0 && selection.significance[node] >= least; }) >= size)
        continue;
      const double significance = track[run.begin].significance;
      const bool duplicate = significance >= least || twice([](Index node) { return node < 0; }) > size;
      rejections.emplace_back(candidates.levels[0]->space(), track, run, significance,
                              duplicate ? Reason::kDuplicate : Reason::kWeak);
    }
    laid += track.size();
  }
  return rejections;
}

}  // namespace stableridge::core
