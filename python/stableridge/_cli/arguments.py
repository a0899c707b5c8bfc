"""The command line's flags."""

import argparse
import csv
import sys
from collections.abc import Sequence
from typing import NoReturn

from .._base.config import __version__
from .._io.tables import UsageError


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(message)


def _names(text: str) -> list[str]:
    return next(csv.reader([text.replace("\n", " ").replace("\r", " ")], skipinitialspace=True), []) or [""]


def _bandwidth(text: str) -> float | str:
    try:
        return text if text in ("auto", "silverman") else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number, 'auto' or 'silverman'") from None


def _boxsize(text: str) -> float | list[float]:
    try:
        return [float(part) for part in text.split(",")] if "," in text else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a length, or lengths such as 100,100,inf"
        ) from None


def _parser() -> _Parser:
    parser = _Parser(
        prog="stableridge",
        description="Find the stable density ridges of a table of points, or of an image.",
        epilog="The table goes to OUT or to standard output; the summary and warnings go to standard error.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"stableridge {__version__}")
    add = parser.add_argument_group("input").add_argument
    add(
        "file",
        metavar="FILE",
        nargs="?",
        help="CSV, TSV, text, .npy, Parquet, xlsx, FITS, PNG or TIFF, gzipped or not; - is standard input",
    )
    add("--demo", action="store_true", help="use a generated web of 20,000 points in place of FILE")
    add(
        "--columns",
        metavar="A,B,...",
        type=_names,
        help="the coordinates, by name, or by number from 1, as in 2,3 or 1-10",
    )
    add("--weights", metavar="COL", help="the column that weighs each row")
    add("--lon", metavar="COL", help="longitude in degrees; with --lat, work on the sphere")
    add("--lat", metavar="COL", help="latitude in degrees")
    add(
        "--boxsize",
        metavar="L",
        type=_boxsize,
        help="the side of a periodic box, or one for each axis with inf for an open one",
    )
    add("--image", action="store_true", help="the array is pixels, not rows of points")
    add("--hdu", metavar="N", type=int, help="the part of a FITS file, from 0")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add = parser.add_argument_group("ridge").add_argument
    add(
        "--dim",
        metavar="K",
        type=int,
        default=1,
        help="0 for modes, 1 for curves (the default), 2 for surfaces",
    )
    add(
        "--bandwidth",
        metavar="H",
        type=_bandwidth,
        help="the smoothing length, in the data's units (default: auto)",
    )
    add(
        "--trim",
        metavar="Q",
        type=float,
        help="set the floor at the density under which this share of the samples lies",
    )
    add("--min-density", metavar="F", type=float, help="set the floor at this density")
    add("--min-length", metavar="L", type=float, help="drop shorter curves (default: two bandwidths)")
    add("--threads", metavar="N", type=int, help="the number of threads (default: all)")
    add = parser.add_argument_group("output").add_argument
    add("-o", "--output", metavar="OUT", help="the table, as CSV unless OUT ends in .tsv or .geojson")
    add("--plot", metavar="PICTURE", help="a picture, such as ridge.png, ridge.pdf or ridge.svg")
    return parser


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    words = list(sys.argv[1:] if argv is None else argv)
    if "--min-density" in words[:-1]:  # argparse would take a value such as -1e-3 for a flag
        at = words.index("--min-density")
        words[at : at + 2] = ["=".join(words[at : at + 2])]
    args = _parser().parse_args(words)
    given = {name for name, value in vars(args).items() if value is not None and value is not False}
    if not given & {"file", "demo"}:
        raise UsageError("give a FILE, or - for standard input, or --demo; --help lists the flags")
    if len(given & {"lon", "lat"}) == 1:
        raise UsageError("--lon and --lat go together")
    clashes = [("trim", "min_density"), ("lon", "columns"), ("lon", "boxsize")]
    clashes += [("demo", name) for name in ("file", "columns", "weights", "lon", "image", "hdu", "sheet")]
    for pair in clashes:
        if given.issuperset(pair):
            first, second = ("FILE" if name == "file" else "--" + name.replace("_", "-") for name in pair)
            raise UsageError(f"give {first} or {second}, not both")
    if args.output == "-":
        args.output = None
    return args
