"""Any bytes give rows or a clear error, promptly. STABLERIDGE_FUZZ=N runs N seeds in place of one."""

import contextlib
import os
import random
import time
import warnings

import pytest

from stableridge._io.errors import UsageError
from stableridge._io.tables import angles, text

SEEDS = range(int(os.environ.get("STABLERIDGE_FUZZ", "1")))
TABLES = [
    "x,y\n1.5,2\n3,4.5\n-5,6e1\n",
    "A title\nx;y;w\nkm;m;-\n1,5;2;1\n3;4,5;2\nTotal;4,5;3\n",
    '"","x","y"\n"1",1.5,"2"\n"2",NA,4\n',
    "# ra dec\n# rad rad\n1.5 0.2\n1.6 0.3\n",
    'ra\tdec\n"h:m:s"\t"d:m:s"\n---\t---\n12 30 45.6\t-00 20 30\n01 02 03\t+10 20 30\n',
    "name ra dec\na 12 30 45.6 -00 20 30\nb 01 02 03 +10 20 30\n",
    "lon|lat\n10°20′30″W|5d06m07s\n1:2:3|4.5°N\n",
]
PIECES = [
    *"0159.,;:|\t \n\r\"'#-−+ehmsdNS°′[]()_\0\x1c²٣é",
    "nan",
    "inf",
    "deg",
    "ra",
    "1e999",
    "sep=",
    "\ufeff",
]


def mutated(rng, source):
    for _ in range(rng.randint(1, 4)):
        at, span = rng.randrange(len(source) + 1), rng.choice([0, 0, 1, 1, 3, 12])
        source = (
            source[:at]
            + rng.choice([rng.choice(PIECES), "", 2 * source[at : at + span]])
            + source[at + span :]
        )
    return source


def outcome(data):
    with warnings.catch_warnings(action="ignore"):
        try:
            table = text.read(data, [])
            columns = table.choose(None, [])
            values, places = table.load(columns)
        except UsageError as error:
            return str(error)
    assert values.shape == (len(places), len(columns))
    return values.tobytes(), places.tolist()


@pytest.mark.parametrize("seed", SEEDS)
def test_a_damaged_table_gives_rows_or_an_error(seed):
    rng, kinds = random.Random(seed), set()
    for _ in range(400):
        data = mutated(rng, rng.choice(TABLES)).encode(
            rng.choice(["utf-8"] * 4 + ["utf-16", "cp1252"]), "replace"
        )
        kinds.add(type(outcome(data)))
    assert kinds == {str, tuple}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_damaged_angle_is_within_a_turn_or_an_error(seed):
    rng, read, faults = random.Random(seed), 0, set()
    for _ in range(5000):
        cell = mutated(rng, rng.choice(["12:30:45.6", "-00 20 30", "12h30m45s", "10°20′30″S", "5 06.5"]))
        try:
            value = angles.degrees(cell, rng.random() < 0.5)
        except ValueError as error:
            faults.add(str(error).split()[0])
        else:
            assert not abs(value) > 360, cell
            read += 1
    assert read > 0
    assert faults == {"is", "has", "may"}  # our own words, and not those of `float`


@pytest.mark.parametrize("piece", ["#", "# \n", " ", "1", "1:", "1 ", "(", "a", '" ', "-", "{name: "])
def test_a_long_run_of_one_thing_is_dealt_with_promptly(piece):
    run = piece * (20_000 // len(piece))
    start = time.process_time()
    for content in (f"{run}\n1,2\n", f"ra,dec\n{run},1\n1:2,2\n", f"# %ECSV\n#{run}\nx,y\n1,2\n"):
        with contextlib.suppress(UsageError):
            outcome(content.encode())
    assert time.process_time() - start < 3
