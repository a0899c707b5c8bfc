"""`progress` as a function, which can also stop the search."""

from concurrent.futures import ThreadPoolExecutor

import dask.array
import numpy as np
import pytest

import stableridge as sr
from stableridge._fields import image

# The core reports every 50 ms, so these searches are given enough work and one thread.
PIXELS = np.random.default_rng(0).normal(size=(900, 900))
PIXELS[449:452] += 3


class Stop(Exception):
    pass


@pytest.fixture(params=["samples", "pixels", "tiles"])
def data(request, monkeypatch):
    if request.param == "samples":
        return sr.datasets.noisy_circle(100_000, noise=0.1, seed=0)
    if request.param == "pixels":
        return sr.Image(PIXELS)
    monkeypatch.setattr(image, "stays_stored", lambda array: True)
    return sr.Image(dask.array.from_array(PIXELS, chunks=300))


@pytest.fixture(params=["main thread", "other thread"])
def find(request):
    if request.param == "main thread":
        yield sr.find_filaments
    else:
        with ThreadPoolExecutor(1) as pool:
            yield lambda *args, **kwargs: pool.submit(sr.find_filaments, *args, **kwargs).result()


def test_a_function_is_told_the_progress_and_no_bar_shows(find, data, capsys):
    calls = []
    assert find(data, threads=1, progress=lambda done, total: calls.append((done, total))).curves
    assert calls[0] == (0, 0)
    assert any(total > 0 for _, total in calls)
    assert all(0 <= done <= total for done, total in calls)
    assert capsys.readouterr().err == ""


def test_its_exception_stops_the_search(find, data):
    raised = []

    def stop(done, total):
        if total:
            raised.append(Stop())
            raise raised[-1]

    with pytest.raises(Stop) as caught:
        find(data, threads=1, progress=stop)
    assert raised == [caught.value]
