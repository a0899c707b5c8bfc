"""How near method="auto" comes to the better of the two methods, building included."""

import itertools
import time

import stableridge as sr


def best_times(data, h, starts, methods):
    """The methods take turns, so that a slow spell of the machine falls on all of them."""
    times = {method: [] for method in methods}
    for turn in range(25):
        for method, taken in times.items():
            if turn == 0 or (sum(taken) < 0.4 or (turn < 2 and taken[0] < 3 * min(times["auto"]))):
                begin = time.perf_counter()
                sr.scms(sr.KDE(data, h, method=method), starts)
                taken.append(time.perf_counter() - begin)
    return [min(taken) for taken in times.values()]


def test_the_automatic_method_over_a_grid(note):
    ratios = {}
    for d, h, n, m in itertools.product(
        [2, 3], [0.08, 0.25], [10**3, 10**4, 10**5, 10**6], [1, 30, 1000, 30_000]
    ):
        pool = sr.datasets.branching_web(max(n, m), noise=0.15, seed=0, ndim=d)
        methods = ["auto", "lattice"] + ["exact"] * (n * m < 10**9)  # beyond that it loses a hundredfold
        auto, *others = best_times(pool[:n], h, pool[:m], methods)
        ratios[f"d={d}, h={h}, n={n}, starts={m}"] = auto / min(others)
        print(d, h, n, m, *(f"{1e3 * seconds:.2f}" for seconds in (auto, *others)))
    worst = max(ratios, key=ratios.get)
    note(
        f"method='auto' over the better method, worst of {len(ratios)}: {ratios[worst]:.2f} ({worst})  <= 1.5"
    )
