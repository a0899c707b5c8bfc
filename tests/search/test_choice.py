"""The choice of edges and the pairing at junctions, on graphs small enough to write out."""

import itertools
import subprocess

import networkx
import numpy as np
import pytest

from helpers import ROOT, build_cpp

END, PART = 5, 3


@pytest.fixture(scope="module")
def stage(tmp_path_factory):
    """Runs tests/native/graphs on some words, and returns a row of numbers for each line."""
    folder = tmp_path_factory.mktemp("graphs")
    build_cpp(ROOT / "tests" / "native" / "graphs", folder)

    def run(words):
        lines = subprocess.check_output([folder / "graphs"], input=" ".join(map(str, words)), text=True)
        return [np.array(line.split(), float) for line in lines.splitlines()]

    return run


def chosen(stage, edges):
    nodes = 1 + max(max(u, v) for u, v, _ in edges)
    (kept,) = stage(["choose", END, PART, nodes, len(edges), *itertools.chain(*edges)])
    return list(itertools.compress(edges, kept))


def worth(edges):
    graph = networkx.MultiGraph([(u, v) for u, v, _ in edges])
    parts = networkx.number_connected_components(graph)
    ends = sum(degree == 1 for _, degree in graph.degree)
    return sum(evidence for *_, evidence in edges) - END * ends - PART * parts


TRUNK = [(0, 1, 20), (1, 2, 20), (2, 3, 20)]
# Each has the edges that stay, and those that go.
GRAPHS = {
    "a lone line pays for two ends and a part": ([(0, 1, 14)], [(2, 3, 12)]),
    "a twig pays for one end": ([*TRUNK, (1, 4, 6)], [(2, 5, 4)]),
    "a line goes on for any gain": ([*TRUNK, (3, 4, 0.1)], [(0, 5, -0.1)]),
    "a gap is bridged for less than the ends that it saves": ([*TRUNK, (3, 4, -12), (4, 5, 20)], []),
    "a wider gap is not": ([*TRUNK, (4, 5, 20)], [(3, 4, -14)]),
    "a gap is crossed for what lies beyond": ([*TRUNK, (3, 4, -3), (4, 5, 4)], [(0, 6, -5), (6, 7, 4)]),
    "a wall of a mesh needs no end": ([*TRUNK, (1, 4, 1), (4, 2, 1)], []),
    "lines that pass are not linked": ([*TRUNK, (4, 5, 20), (5, 6, 20)], [(1, 5, -4)]),
    "a ring closes over a gap": ([*TRUNK, (3, 0, -8)], []),
    "a loop is not closed at a loss": (TRUNK, [(1, 4, -1), (4, 2, 0.5)]),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_the_choice(stage, name):
    stay, go = GRAPHS[name]
    assert chosen(stage, stay + go) == stay


@pytest.mark.parametrize("seed", range(20))
def test_on_a_tree_no_other_choice_is_worth_more(stage, seed):
    rng = np.random.default_rng(seed)
    edges = [(rng.integers(max(0, node - 3), node), node, rng.normal(3, 8)) for node in range(1, 10)]
    others = (list(itertools.compress(edges, kept)) for kept in itertools.product([0, 1], repeat=len(edges)))
    assert worth(chosen(stage, edges)) == pytest.approx(max(map(worth, others)))


def ray(degrees, fork=0, start=(0, 0)):
    """A branch from a fork to a free end."""
    way = np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])
    return link(start, start + 30 * way, fork, -1)


def link(start, end, *forks):
    places = np.linspace(start, end, 1 + round(np.hypot(*np.subtract(end, start))))
    return [
        (*place, fork)
        for place, fork in zip(places, [forks[0], *[-1] * (len(places) - 2), forks[1]], strict=True)
    ]


def paired(stage, branches):
    """The bearings of each curve's free ends, and the number of junctions."""
    words = ["pair", len(branches), *itertools.chain(*([len(b), *itertools.chain(*b)] for b in branches))]
    curves = [row[1:].reshape(-1, 3) for row in stage(words)]
    tips = [[(curve[0], curve[5]), (curve[-1], curve[-6])] for curve in curves]
    bearings = [[np.arctan2(*(tip - inner)[1::-1]) for tip, inner in both if tip[2] < 0] for both in tips]
    ends = sorted(sorted(round(np.degrees(bearing)) % 360 for bearing in both) for both in bearings)
    return ends, round(np.vstack(curves)[:, 2].max()) + 1


@pytest.mark.parametrize(
    "curves",
    [
        [[0, 180], [90]],
        [[0, 170], [200]],
        [[0, 180], [40, 220]],
        [[0, 180], [60, 240], [120, 300]],
        [[0], [100]],
    ],
    ids=str,
)
def test_a_curve_leaves_a_junction_on_the_branch_that_continues_it(stage, curves):
    bearings = sorted(itertools.chain(*curves))
    # Two branches are no junction, however they meet.
    expected = (curves, 1) if len(bearings) > 2 else ([bearings], 0)
    assert paired(stage, [ray(bearing) for bearing in bearings]) == expected


def test_the_two_forks_of_a_shallow_crossing_are_one_junction(stage):
    left, right = (-4, 0), (4, 0)
    arms = [ray(170, 0, left), ray(190, 0, left), ray(10, 1, right), ray(350, 1, right)]
    assert paired(stage, [*arms, link(left, right, 0, 1)]) == ([[10, 190], [170, 350]], 1)


def test_two_side_branches_keep_their_own_junctions(stage):
    left, right = (-4, 0), (4, 0)
    arms = [ray(180, 0, left), ray(90, 0, left), ray(0, 1, right), ray(270, 1, right)]
    assert paired(stage, [*arms, link(left, right, 0, 1)]) == ([[0, 180], [90], [270]], 2)
