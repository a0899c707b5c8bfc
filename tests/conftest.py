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


@pytest.fixture
def cli(capfd):
    """Runs the command line, and returns its standard output and standard error.

    The many tests of reading name no command, and get `ridge`, which is the quickest.
    """
    from stableridge._cli import main

    def run(*arguments, code=0):
        named = arguments[:1] in [("filaments",), ("ridge",), ("train",), ("--help",), ("--version",)]
        status = main([*["ridge"] * (not named), *map(str, arguments)])
        captured = capfd.readouterr()
        assert status == code, captured.err
        return captured

    return run


@pytest.fixture
def refusal(cli):
    """The one line with which the command line refuses its arguments."""

    def run(*arguments):
        out, err = cli(*arguments, code=2)
        assert (out, err.count("\n")) == ("", 1), err
        return err

    return run
