"""The paper's theorems, checked with the constants that `theory` estimates."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial.distance import directed_hausdorff
from scipy.special import i0e, i1e

import stableridge as sr
from stableridge import theory


def lopsided_shell():
    """f = −(x² + 1.2y² + 0.9z² − 1)²/4 + 0.1x + 0.05yz, which slopes along its ridge."""
    axes = {(2, 0, 0): 1.0, (0, 2, 0): 1.2, (0, 0, 2): 0.9, (0, 0, 0): -1.0}
    terms = {(1, 0, 0): 0.1, (0, 1, 1): 0.05}
    for a, p in axes.items():
        for b, q in axes.items():
            key = tuple(np.add(a, b).tolist())
            terms[key] = terms.get(key, 0) - p * q / 4
    return sr.Polynomial(terms, scale=0.3)


@pytest.fixture(scope="module", params=["circle", "shell"])
def case(request):
    if request.param == "circle":
        field, domain, dim = sr.datasets.circle_density(), sr.Shell([0, 0], 1.2, 2.8), 1
        angle = np.linspace(0, 2 * np.pi, 600, endpoint=False)
        starts = 2 * np.column_stack([np.cos(angle), np.sin(angle)])
    else:
        field, domain, dim = lopsided_shell(), sr.Shell([0, 0, 0], 0.8, 1.3), 2
        z, turn = np.linspace(-1, 1, 2000), np.arange(2000) * np.pi * (3 - np.sqrt(5))
        starts = np.column_stack([np.sqrt(1 - z**2) * np.cos(turn), np.sqrt(1 - z**2) * np.sin(turn), z])
    constants = theory.regularity(field, domain, dim)
    assert constants.regular, constants.failure
    c = constants
    epsilon = 0.9 * min(c.kappa, c.L * c.gamma / c.M, c.gamma * c.kappa / c.L)
    ridge = sr.scms(field, starts, dim, tol=1e-12).points
    rim = theory.boundary(field, ridge, epsilon, dim)
    return SimpleNamespace(
        name=request.param,
        field=field,
        domain=domain,
        dim=dim,
        c=c,
        epsilon=epsilon,
        ridge=ridge,
        rim=rim,
        few=rim[::41],
    )


def residuals(case, x):
    return np.linalg.norm(sr.geometry(case.field, x, case.dim).xi, axis=1)


def test_the_circles_constants_equal_their_radial_closed_forms():
    r = np.linspace(1.2, 2.8, 100_001)
    slope = 8 * i1e(8 * r) / i0e(8 * r) - 4 * r
    bend = np.gradient(slope, r, edge_order=2)
    found = theory.regularity(sr.datasets.circle_density(), sr.Shell([0, 0], 1.2, 2.8))
    assert found.eta == pytest.approx((slope / r - bend).min(), rel=1e-6)
    assert found.gamma == pytest.approx(-bend.max(), rel=1e-6)
    assert pytest.approx(np.abs(bend).max(), rel=1e-6) == found.L
    assert found.kappa == pytest.approx(np.abs(slope[[0, -1]]).min() / 2, rel=1e-6)
    inside = r[np.abs(slope) <= found.kappa]
    assert found.d_boundary == pytest.approx(min(inside[0] - 1.2, 2.8 - inside[-1]), rel=2e-3)
    # For ξ = s(r)·e_r: ∇²ξ[u, u] = (s″cos² + w sin²) e_r + 2w sin cos e_θ, with w = (s/r)′.
    turn = np.linspace(0, np.pi / 2, 200)[:, None]
    w, third = (bend / r - slope / r**2)[::100], np.gradient(bend, r, edge_order=2)[::100]
    largest = np.hypot(third * np.cos(turn) ** 2 + w * np.sin(turn) ** 2, w * np.sin(2 * turn)).max()
    assert pytest.approx(largest / 2, rel=2e-3) == found.M


def test_only_the_shell_has_a_rotation_term(case):
    at = sr.geometry(case.field, case.ridge, case.dim)
    assert (np.abs(at.stability - at.eigenvalues[:, -1]).max() > 0.01) == (case.name == "shell")


def test_boundary_points_have_the_residual_asked(case):
    assert len(case.rim) == 2 * len(case.ridge)
    np.testing.assert_allclose(residuals(case, case.rim), case.epsilon, rtol=1e-9)


def test_xi_decays_exponentially_along_the_flow_within_the_arc_length_bound(case):
    for time in np.array([0.1, 1, 3, 8]) / case.c.gamma:
        assert (
            sr.flow(case.field, case.few, case.dim, time=time, tol=0).residual
            <= np.exp(-case.c.gamma * time) * case.epsilon
        ).all()
    limit = sr.flow(case.field, case.few, case.dim)
    assert limit.converged.all()
    assert (limit.arc_length <= case.epsilon / case.c.gamma).all()


def test_xi_decays_geometrically_along_the_iterates_within_the_arc_length_bound(case):
    step = 0.99 * case.c.max_step(case.epsilon)
    rho = case.c.contraction(step)
    solution = sr.scms(case.field, case.few, case.dim, step=step, tol=1e-10, max_iter=10**5, paths=True)
    assert solution.converged.all()
    assert (solution.arc_length <= 4 * case.epsilon / case.c.gamma).all()
    for path in solution.paths[::5]:
        sizes = residuals(case, path)
        assert (sizes[1:] <= rho * sizes[:-1]).all()
        assert (
            np.linalg.norm(path - path[-1], axis=1)
            <= 4 * case.epsilon / case.c.gamma * rho ** np.arange(len(path))
        ).all()


def test_the_neighbourhood_is_within_the_two_sided_hausdorff_bound(case):
    # The distance along the flow bounds the true one from above, and is nearly normal to the ridge.
    feet = sr.flow(case.field, case.rim, case.dim).points
    distance = sr.hausdorff(np.vstack([case.rim, feet]), feet)
    assert case.epsilon / (2 * case.c.L) <= distance <= case.epsilon / case.c.gamma


def test_the_discrete_limit_nears_the_flows_in_proportion_to_the_step(case):
    limit = sr.flow(case.field, case.few, case.dim, tol=1e-13, rtol=1e-12).points
    steps = case.c.max_step(case.epsilon) / np.array([2, 4, 8])
    ends = [
        sr.scms(case.field, case.few, case.dim, step=step, tol=1e-12, max_iter=10**5).points for step in steps
    ]
    gaps = np.array([np.linalg.norm(end - limit, axis=1).max() for end in ends])
    if case.name == "circle":
        assert gaps.max() < 1e-11
    else:
        assert gaps.min() > 1e-9
        np.testing.assert_allclose(gaps[:-1] / gaps[1:], 2, rtol=0.05)


def test_starts_on_the_boundary_cover_the_whole_ridge(case):
    whole = sr.find_ridge(case.field, case.dim, domain=case.domain).points
    spacing = sr.hausdorff(case.ridge, np.vstack([whole, case.ridge]))
    by_steps = sr.scms(
        case.field, case.rim, case.dim, step=0.99 * case.c.max_step(case.epsilon), max_iter=10**5
    )
    for ends in (sr.flow(case.field, case.rim, case.dim).points, by_steps.points):
        assert sr.hausdorff(ends, np.vstack([whole, ends])) < 1.1 * spacing


def test_the_sample_algorithm_meets_its_bound_at_the_stopping_time():
    c = theory.regularity(sr.datasets.circle_density(), sr.Shell([0, 0], 1.2, 2.8))
    kde = sr.KDE(sr.datasets.noisy_circle(200_000, seed=0), 0.3)
    epsilon = c.kappa / 2
    step = 0.99 * c.max_step(epsilon, sample=True)
    count = c.stopping_time(epsilon, step, 1e-3)
    bound = 8 * epsilon / c.gamma * (1 - step * c.gamma / 8) ** np.array([count, count - 1])
    assert bound[0] <= 1e-3 < bound[1]
    rim = theory.boundary(kde, sr.find_ridge(kde).points, epsilon)
    stopped = sr.scms(kde, rim, step=step, tol=0, max_iter=count).points
    assert np.linalg.norm(stopped - sr.scms(kde, stopped).points, axis=1).max() <= 1e-3


@pytest.mark.parametrize(
    ("field", "domain", "cause"),
    [
        (sr.datasets.circle_density(), sr.Shell([0, 0], 0.3, 2.8), "property 2 fails: the Jacobian"),
        (sr.datasets.circle_density(), sr.Box([1.2, -0.5], [2.8, 0.5]), "reaches the domain's boundary"),
        (sr.datasets.pitchfork(), sr.Box([-0.9, 0.1], [0.9, 1.5]), "property 2 fails: the Jacobian"),
        (sr.Polynomial({(2, 0): -1.0, (0, 2): -1.0}), sr.Box([-1, -1], [1, 1]), "property 1"),
    ],
)
def test_an_irregular_field_names_the_property_that_fails(field, domain, cause):
    found = theory.regularity(field, domain, spacing=0.03)
    assert not found.regular
    assert cause in found.failure
    assert found.where.shape == (2,)
    with pytest.raises(ValueError, match="ridge-regular"):
        found.max_step(0.1)


def test_too_large_a_kappa_is_not_regular():
    assert not theory.regularity(
        sr.datasets.circle_density(), sr.Shell([0, 0], 1.2, 2.8), kappa=3.0, spacing=0.05
    ).regular


def test_the_bandwidth_rate_gives_the_papers_bandwidths():
    rates = np.array([theory.bandwidth_rate(10**p, 2) for p in (3, 3.5, 4, 4.5, 5)])
    np.testing.assert_allclose(
        0.3 * rates / rates[0], [0.3, 0.27195, 0.24596, 0.22207, 0.20023], rtol=0, atol=1e-5
    )


@pytest.mark.parametrize("d", [1, 2, 7])
@pytest.mark.parametrize("unit", [1.0, 1e-200, 1e200])
def test_hausdorff_equals_scipys(d, unit):
    rng = np.random.default_rng(d)
    a, b = rng.normal(size=(3000, d)), rng.normal(size=(700, d))
    expected = max(directed_hausdorff(a, b)[0], directed_hausdorff(b, a)[0])
    assert sr.hausdorff(unit * a, unit * b) == pytest.approx(unit * expected, rel=1e-14, abs=0)
    assert sr.hausdorff(a, a[::-1]) == 0
