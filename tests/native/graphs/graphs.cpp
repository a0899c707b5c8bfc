// Reads a small graph, and prints what a stage of the search makes of it. See tests/search/test_choice.py.
#include <iostream>

#include "stableridge/sample_search/pairing.hpp"

namespace {

using namespace stableridge::core;

template <class T>
T next() {
  T value{};
  std::cin >> value;
  return value;
}

/// The prices, the counts of nodes and edges, and each edge's nodes and evidence. Prints the edges that stay.
void choose() {
  const Prices prices{next<double>(), next<double>()};
  const auto nodes = next<Index>();
  std::vector<Edge> edges(next<Index>());
  for (Edge& edge : edges) edge = {{next<Index>(), next<Index>()}, 1, next<double>()};
  for (const bool kept : Chooser(nodes, edges).best_network(edges, prices)) std::cout << kept << ' ';
  std::cout << '\n';
}

/// The count of branches, and for each its count of stations, with the place and the fork of each. Prints a
/// line for each curve, with the place and the junction of each station.
void pair() {
  Strands branches(next<Index>());
  for (Strand& branch : branches) {
    branch.stations.resize(next<Index>());
    for (Station& station : branch.stations) {
      station.x = Point(std::array{next<double>(), next<double>()}.data(), 2);
      station.junction = next<Index>();
      station.h = 1;
      station.score = station.strength = 5;
    }
  }
  for (const Strand& curve : curves_of(*Space::open(2), std::move(branches))) {
    std::cout << curve.closed;
    for (const Station& at : curve.stations)
      std::cout << ' ' << at.x[0] << ' ' << at.x[1] << ' ' << at.junction;
    std::cout << '\n';
  }
}

}  // namespace

int main() try {
  for (std::string job; std::cin >> job;) job == "choose" ? choose() : pair();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
