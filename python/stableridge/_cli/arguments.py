"""The command line's flags."""

import argparse
import difflib
import os
import sys
from collections.abc import Callable, Sequence
from typing import NoReturn

from .._base.config import __version__
from .._io.errors import UsageError
from .._io.request import FOR_IMAGES, THIRDS, Needs
from .._io.writers.formats import WRITERS
from .._results.filaments import PER
from . import inputs, values

_JOBS = {
    "filaments": "Find the curves that are really there, each with its significance and width.",
    "ridge": "Find the whole stable density ridge, at one bandwidth and above a floor.",
}
_OVERVIEW = f"""\
commands:
  filaments   {_JOBS["filaments"]}
  ridge       {_JOBS["ridge"]}

Start with filaments. With no command, it is ridge. Each has its own --help."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(message)


def _add_input(parser: _Parser) -> None:
    add = parser.add_argument_group("input").add_argument
    add(
        "file",
        metavar="FILE",
        nargs="?",
        help="a table, a map's points, a point cloud, an image, a volume, a Zarr store or a folder "
        "of planes; "
        "- is standard input; filaments takes several",
    )
    add("--demo", action="store_true", help="use a generated web of 20,000 points in place of FILE")
    add(
        "--columns",
        metavar="A,B,...",
        type=values.names,
        help="the coordinates, by name, or by number from 1, as in 2,3 or 1-10",
    )
    add("--weights", metavar="COL", help="the column that weighs each row")
    add(
        "--lon",
        metavar="COL",
        help="longitude, in degrees unless the file says otherwise; with --lat, work on the sphere",
    )
    add("--lat", metavar="COL", help="latitude, likewise")
    add("--depth", metavar="COL", help="with --lon and --lat, kilometres under the Earth's surface")
    add("--radius", metavar="COL", help="with --lon and --lat, the distance from the centre, or a redshift")
    add(
        "--z", metavar="COL", help="with --lon and --lat, a linear coordinate beside the sphere, such as time"
    )
    add(
        "--z-unit",
        metavar="U",
        type=float,
        help="the length of --z that counts as one degree (default: match its spread to the sky's)",
    )
    add(
        "--metric",
        metavar="A,B,...",
        type=values.metric,
        help="for columns in different units: the length of each that counts as 1, or standardize",
    )
    add(
        "--boxsize",
        metavar="L",
        type=values.boxsize,
        help="the side of a periodic box, or one for each axis with inf for an open one",
    )
    add("--image", action="store_true", help="the array is pixels, not rows of points")
    add("--hdu", metavar="N", type=int, help="the part of a FITS file, from 0")
    add(
        "--sheet", metavar="NAME", help="the sheet of a workbook, the layer of a map, or a microscope's scene"
    )


def _add_image(parser: _Parser, command: str | None) -> None:
    add = parser.add_argument_group("images").add_argument
    add("--dark", action="store_true", help="the lines are darker than their background")
    add(
        "--labels",
        action=argparse.BooleanOptionalAction,
        help="whether the pixels are a mask or labels, to be trusted (default: told from the pixels)",
    )
    add(
        "--channel",
        metavar="N",
        type=values.channel,
        help="one channel, from 0, or red, green, blue or its name",
    )
    add(
        "--time",
        metavar="N",
        type=values.time,
        help="one frame, from 0; 'all', for time as a further axis; or 'each', to find filaments in each",
    )
    add("--mask", metavar="FILE", help="an image of the same shape, whose zeros are missing")
    default = {"filaments": "the file's", "ridge": "1", None: "the file's for filaments, and 1 for ridge"}
    add(
        "--spacing",
        metavar="A,B[,C]",
        type=values.spacing,
        help=f"the pixels' size as (plane,) row, column (default: {default[command]})",
    )


def _add_filaments(parser: _Parser) -> None:
    add = parser.add_argument_group("filaments").add_argument
    add(
        "--false-alarms",
        metavar="N",
        type=float,
        default=0.05,
        help="the number of filaments to be expected in noise (default: 0.05); raise it for fainter ones",
    )
    add(
        "--per",
        choices=PER,
        help="what a row of the table stands for (default: point); candidates are what was turned down",
    )
    add(
        "--min-twig",
        metavar="L",
        type=values.amount,
        help="cut shorter twigs, which are branches with a free end",
    )
    add("--min-contrast", metavar="C", type=values.amount, help="drop fainter curves")
    add("--parts", metavar="N", type=values.count, help="keep only so many of the longest connected parts")
    add(
        "--root",
        metavar="A,B,...",
        type=values.point,
        help="the place to measure distances from, and to root SWC at",
    )
    add("--map", metavar="OUT.tif", help="write an image's line map, which is near 1 on a centre line")
    add("--color", metavar="COL", help="colour the picture's curves by a column of the table of points")


def _add_ridge(parser: _Parser) -> None:
    add = parser.add_argument_group("ridge").add_argument
    add(
        "--dim",
        metavar="K",
        type=int,
        default=1,
        help="0 for modes, 1 for curves (the default), 2 for surfaces",
    )
    add(
        "--trim",
        metavar="Q",
        type=float,
        help="set the floor at the density under which this share of the samples lies",
    )
    add("--min-density", metavar="F", type=float, help="set the floor at this density")


def _add_search(parser: _Parser, command: str | None) -> None:
    several = "the smoothing lengths to search at (default: all that the data could show)"
    one = "the smoothing length, in the data's units (default: auto)"
    forms: dict[str | None, tuple[str, Callable[[str], object], str]] = {
        "filaments": ("H[,H...]", values.bandwidths, several),
        "ridge": ("H", values.bandwidth, one),
        None: ("H", str, f"for filaments, {several}; for ridge, {one}"),
    }
    metavar, kind, meaning = forms[command]
    add = parser.add_argument_group("search").add_argument
    add("--bandwidth", metavar=metavar, type=kind, help=meaning)
    shortest = "" if command == "filaments" else " (default for ridge: two bandwidths)"
    add("--min-length", metavar="L", type=float, help=f"drop shorter curves{shortest}")
    add("--threads", metavar="N", type=int, help="the number of threads (default: all)")


def _parser(command: str | None) -> _Parser:
    """With no command, it has the flags of both."""
    forms = [command] if command else ["filaments", "[ridge]"]
    parser = _Parser(
        prog="stableridge",
        usage="\n       ".join(
            f"stableridge {form} (FILE{' ...' * (form == 'filaments')} | --demo) [flags]" for form in forms
        ),
        description=_JOBS[command] if command else _OVERVIEW,
        epilog="The table goes to OUT or to standard output.\nThe summary and warnings go to standard error."
        + "\nFor a file for each input, put {name} or {time} in each output's name." * (command != "ridge"),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.set_defaults(command=command)
    parser.add_argument("--version", action="version", version=f"stableridge {__version__}")
    _add_input(parser)
    _add_image(parser, command)
    _add_search(parser, command)
    for name, add_own in (("filaments", _add_filaments), ("ridge", _add_ridge)):
        if command in (name, None):
            add_own(parser)
    add = parser.add_argument_group("output").add_argument
    formats = ", ".join(suffix for suffix in WRITERS if suffix != ".csv")
    formats += "" if command == "ridge" else ", or .tif for an image's labels"
    add("-o", "--output", metavar="OUT", help=f"the result, as CSV unless OUT ends in one of {formats}")
    add("--plot", metavar="PICTURE", help="a picture, such as curves.png, curves.pdf or curves.svg")
    return parser


def _command(words: list[str]) -> tuple[str, list[str]]:
    """The command and its words. A file with a command's name is meant if no other input is given."""
    either = _parser(None)
    if not words or words[0] not in _JOBS:
        either.parse_known_args(words)  # for --help
        return "ridge", words
    first, *rest = words
    if os.path.exists(first) and not os.path.isdir(first) and not {"-h", "--help"} & set(rest):
        besides = either.parse_known_args(rest)[0]
        if besides.file is None and not besides.demo:
            return "ridge", words
    return first, rest


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    words = list(sys.argv[1:] if argv is None else argv)
    for flag in ("--min-density", "--root"):  # argparse would take a value such as -1e-3 for a flag
        if flag in words[:-1]:
            at = words.index(flag)
            words[at : at + 2] = ["=".join(words[at : at + 2])]
    command, words = _command(words)
    args, unknown = _parser(command).parse_known_args(words)
    args.files = [args.file]
    # After two dashes, a file's name may begin with one.
    names = words[words.index("--") + 1 :] if "--" in words else []
    if command == "filaments" and all(
        word in (*names, "-", "--") or not word.startswith("-") for word in unknown
    ):
        args.files, unknown = [args.file, *(word for word in unknown if word != "--")], []
    if unknown:
        (other,) = _JOBS.keys() - {command}
        elsewhere = unknown[0].startswith("--") and not _parser(None).parse_known_args(words)[1]
        hint = f"; {unknown[0].partition('=')[0]} belongs to stableridge {other}" if elsewhere else ""
        if not hint and not os.path.exists(args.file or "."):
            hint = "".join(
                f"; did you mean {name}?" for name in difflib.get_close_matches(args.file, _JOBS, 1)
            )
        raise UsageError(f"unrecognized arguments: {' '.join(unknown)}{hint}")
    given = {name for name, value in vars(args).items() if value is not None and value is not False}
    if not given & {"file", "demo"}:
        raise UsageError("give a FILE, or - for standard input, or --demo; --help lists the flags")
    inputs.request_of(args, Needs())
    clashes = [("trim", "min_density")]
    clashes += [
        ("demo", name)
        for name in ("file", "columns", "weights", "lon", "image", "hdu", "sheet", *THIRDS, *FOR_IMAGES)
    ]
    for pair in clashes:
        if given.issuperset(pair):
            first, second = ("FILE" if name == "file" else "--" + name.replace("_", "-") for name in pair)
            raise UsageError(f"give {first} or {second}, not both")
    if args.time == "each" and command != "filaments":
        raise UsageError("--time each belongs to stableridge filaments")
    if args.file == args.mask == "-":
        raise UsageError("standard input can give FILE or --mask, not both")
    if args.output == "-":
        args.output = None
    return args
