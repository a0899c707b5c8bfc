import os

import pytest
from hypothesis import HealthCheck, settings

os.environ["MPLBACKEND"] = "Agg"
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def circle():
    import stableridge as sr

    data = sr.datasets.noisy_circle(3000, seed=0)
    data.flags.writeable = False
    return data
