"""The five figures."""

import experiments
import numpy as np
from experiments import STARTS, STEPS, TOLERANCE, Floats, Trials
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import stableridge as sr

RED, GREEN, BLUE = "#d1261f", "#1a8a4a", "#2060c0"


def step_name(step: float | str) -> str:
    return {"mean-shift": "mean shift", "auto": "automatic"}[step] if isinstance(step, str) else f"α = {step}"


def _grid(box: sr.Box, count: int) -> Floats:
    return np.stack(np.meshgrid(*np.linspace(box.low, box.high, count).T), axis=-1)


def _surface(field: sr.Field, box: sr.Box) -> tuple[Floats, Floats, Floats]:
    grid = _grid(box, 120)
    return grid[..., 0], grid[..., 1], field(grid.reshape(-1, 2)).reshape(grid.shape[:2])


def _band(ax: Axes, sizes: Floats, values: Floats, label: str) -> None:
    mean, error = experiments.mean_and_error(values)
    (line,) = ax.loglog(sizes, mean, "o-", markersize=4, label=label)
    ax.fill_between(sizes, mean - error, mean + error, color=line.get_color(), alpha=0.2, linewidth=0)
    ax.set_xlabel("n")


def mixture() -> Figure:
    """The paper does not give its mixture's parameters, so these are our own."""
    means = np.array([[-1.7, -0.5], [0, 0.5], [1.7, -0.5]])
    covariances = np.array([[[0.6, 0.3], [0.3, 0.35]], [[0.7, 0], [0, 0.17]], [[0.6, -0.3], [-0.3, 0.35]]])
    density, box = sr.GaussianMixture(means, covariances), sr.Box([-3.6, -2.4], [3.6, 2.0])
    figure = Figure(figsize=(10, 4), layout="constrained")

    ax = figure.add_subplot(
        121, projection="3d", computed_zorder=False, title="The density and its static ridge"
    )
    ax.plot_surface(*_surface(density, box), cmap="Blues", alpha=0.8, linewidth=0)
    found = sr.equilibria(density, _grid(box, 90).reshape(-1, 2), log=False)
    ridge = found.points[found.static & (density(found.points) > 0.01)]
    ax.plot(*ridge.T, density(ridge), ".", color=RED, markersize=2)
    ax.set_box_aspect((1.6, 1, 0.6))
    ax.locator_params(nbins=4)

    rng = np.random.default_rng(0)
    data = np.vstack([rng.multivariate_normal(*part, 400) for part in zip(means, covariances, strict=True)])
    kde = sr.KDE(data, 0.35)
    ax = sr.find_ridge(kde).plot(figure.add_subplot(122, title="SCMS on the log-KDE of a sample"))
    ax.contour(*_surface(kde, box), 6, colors=[BLUE], linewidths=0.5)
    starts = np.array(
        [[-2.8, 0], [-1.6, 1], [-1, -1.3], [0.2, 1.6], [-0.1, -0.5], [1.2, -1.4], [1.9, 0.9], [3, -0.2]]
    )
    for path in sr.scms(kde, starts, step="mean-shift", paths=True).paths:
        ax.plot(*path.T, ".-", color="darkorange", markersize=4, linewidth=0.8)
    ax.plot(*starts.T, "o", color=GREEN)
    return figure


def iterations(trials: Trials) -> Figure:
    figure = Figure(figsize=(10, 3.8), layout="constrained")
    for start, ax in enumerate(figure.subplots(1, len(STARTS), sharey=True)):
        for i, step in enumerate(STEPS):
            _band(ax, trials.sizes, trials.iterations[:, :, i, start], step_name(step))
        ax.set_title(f"from u = {STARTS[start]}")
    figure.axes[0].set_ylabel("iterations")
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside right center", frameon=False)
    return figure


def overshoot() -> Figure:
    field = sr.KDE(experiments.sample(10**5, 0), experiments.bandwidth(10**5))
    curve = sr.find_ridge(field).curves[0].points
    figure = Figure(figsize=(10, 4.6), layout="constrained")
    panels = figure.subplots(2, 4, sharey="row")
    for step, (plane, trace) in zip(("mean-shift", 0.2, 0.4, "auto"), panels.T, strict=True):
        path = sr.scms(field, [[3.0, 0.0]], step=step, tol=TOLERANCE, paths=True).paths[0]
        plane.plot(*np.vstack([curve, curve[:1]]).T, color=GREEN)
        plane.plot(*path.T, ".-", color="darkorange", linewidth=0.8)
        plane.plot(*path[0], "ko")
        plane.set(
            xlim=(1.1, 3.2),
            ylim=(-0.7, 0.7),
            aspect="equal",
            title=f"{step_name(step)}: {len(path) - 1} steps",
        )
        trace.axhline(np.linalg.norm(path[-1]), color=GREEN)
        trace.plot(np.linalg.norm(path[:25], axis=1), ".-", color="darkorange")
        trace.set(xlabel="step", xlim=(-1, 25))
    panels[1, 0].set_ylabel("distance from the centre")
    return figure


def error(trials: Trials) -> Figure:
    ax = Figure(figsize=(5.5, 3.8), layout="constrained").add_subplot(ylabel="Hausdorff error")
    _band(ax, trials.sizes, trials.errors, f"slope {experiments.slope(trials.sizes, trials.errors)[0]:.3f}")
    bound = trials.errors[:, 0].mean() * (trials.sizes / trials.sizes[0]) ** -0.2
    ax.plot(trials.sizes, bound, "k--", linewidth=1, label="the theory's rate, slope −0.2")
    ax.legend(frameon=False)
    return ax.figure


def static_and_stable() -> Figure:
    cases = [
        ("pitchfork", sr.datasets.pitchfork(), sr.Box([-0.9, 0.1], [0.9, 1.5])),
        ("valley", sr.datasets.valley(), sr.Box([-0.5, -0.1], [0.5, 0.4])),
        ("circle", sr.datasets.circle_density(), sr.Box([-2.6, -2.6], [2.6, 2.6])),
    ]
    figure = Figure(figsize=(10, 3.9), layout="constrained")
    for ax, (name, field, box) in zip(figure.subplots(1, 3), cases, strict=True):
        starts, seeds = (_grid(box, count).reshape(-1, 2) for count in (10, 120))
        if name == "circle":  # the paper's domain is a ring round the ridge
            starts, seeds = (
                x[np.abs(np.hypot(*x.T) - 2) < width] for x, width in ((starts, 0.7), (seeds, 0.3))
            )
        flows = sr.flow(field, starts, paths=True)
        for path in flows.paths:
            ax.plot(*path.T, color="0.3", linewidth=0.5)
        ax.plot(*starts.T, ".", color="0.6", markersize=4)
        found = sr.equilibria(field, seeds)
        kinds = [
            ("both", found.static & found.stable, GREEN),
            ("static only", found.static & ~found.stable, RED),
            ("stable only", found.stable & ~found.static, BLUE),
        ]
        for label, chosen, colour in kinds:
            ax.plot(*found.points[chosen].T, ".", color=colour, markersize=5, label=label)
        ax.plot(*flows.points[flows.converged].T, "k.", markersize=3, label="limits of the flow")
        ax.set(title=name, xlim=(box.low[0], box.high[0]), ylim=(box.low[1], box.high[1]), box_aspect=1)
    figure.legend(
        *figure.axes[0].get_legend_handles_labels(),
        loc="outside lower center",
        ncols=4,
        frameon=False,
        markerscale=2,
    )
    return figure
