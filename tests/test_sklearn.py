import numpy as np
import pandas as pd
import pytest
from sklearn.exceptions import ConvergenceWarning
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import check_estimator

import stableridge as sr
from stableridge.sklearn import DensityRidge


@pytest.mark.filterwarnings("ignore::UserWarning")  # the checks' data are tiny, and some are wider than long
def test_it_passes_scikit_learns_checks():
    results = check_estimator(DensityRidge())
    assert sum(result["status"] == "passed" for result in results) > 40


def test_a_pipeline_moves_a_frame_to_the_ridge(circle):
    frame = pd.DataFrame(circle * 100, columns=["east", "north"], index=np.arange(len(circle)) + 5)
    pipeline = make_pipeline(StandardScaler(), DensityRidge()).set_output(transform="pandas")
    moved = pipeline.fit(frame).transform(frame[:100])
    assert list(moved.columns) == ["east", "north"]
    assert moved.index.equals(frame.index[:100])
    np.testing.assert_allclose(np.hypot(moved.east, moved.north), 1.91 / 1.5, rtol=0.1)
    assert pipeline[-1].bandwidth_ == pipeline[-1].field_.bandwidth


def test_sample_weight_reaches_the_field(circle):
    weights = np.exp(circle[:, 0])
    moved = DensityRidge(bandwidth=0.3).fit(circle, sample_weight=weights).transform(circle[:20])
    np.testing.assert_array_equal(moved, sr.scms(sr.KDE(circle, 0.3, weights=weights), circle[:20]).points)


def test_a_row_that_does_not_converge_comes_back_with_a_warning(circle):
    with pytest.warns(ConvergenceWarning, match="MAX_ITER"):
        np.testing.assert_array_equal(DensityRidge(max_iter=0).fit(circle).transform(circle[:3]), circle[:3])
