"""The command line's flags."""

import argparse
import difflib
import sys
from collections.abc import Sequence
from typing import NoReturn

from .._base.config import __version__
from .._io.errors import UsageError
from .._io.request import FOR_IMAGES, THIRDS, Needs
from .._io.writers.formats import LABELS, WHOLE, WRITERS
from .._results.forms import PER
from . import inputs, values

_JOBS = {
    "filaments": "Find the curves that are really there, each with its significance and width.",
    "ridge": "Find the whole stable density ridge, at one bandwidth and above a floor.",
    "train": "Teach the finder what counts as a line, from images and their corrected results.",
}
_OVERVIEW = "\n".join(
    [
        "commands:",
        *(f"  {name:12}{job}" for name, job in _JOBS.items()),
        "",
        "Start with filaments. Each has its own --help.",
    ]
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(message)


def _add_file(parser: _Parser) -> None:
    add = parser.add_argument_group("input").add_argument
    add(
        "file",
        metavar="FILE",
        nargs="?",
        help="a table, a map's points, a point cloud, an image, a volume, a Zarr store or a folder "
        "of planes; - is standard input; filaments and train take several",
    )
    add("--image", action="store_true", help="the array is pixels, not rows of points")
    add("--hdu", metavar="N", type=int, help="the part of a FITS file, from 0")
    add(
        "--sheet", metavar="NAME", help="the sheet of a workbook, the layer of a map, or a microscope's scene"
    )


def _add_points(parser: _Parser) -> None:
    add = parser.add_argument_group("points").add_argument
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


def _add_image(parser: _Parser) -> None:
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
    add(
        "--spacing",
        metavar="A,B[,C]",
        type=values.spacing,
        help="the pixels' size as (plane,) row, column (default: the file's)",
    )


def _add_filaments(parser: _Parser) -> None:
    add = parser.add_argument_group("filaments").add_argument
    add(
        "--false-alarms",
        metavar="N",
        type=float,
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
    add("--model", metavar="FILE", help="a .model file from stableridge train, for an image")
    add(
        "--data",
        metavar="FILE",
        help="if FILE is a saved .filaments or .swc result, the data that it was found in, "
        "for plots and labels",
    )
    add("--flat", action="store_true", help="draw a stack along z, and points by their first two coordinates")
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


def _add_search(parser: _Parser, command: str) -> None:
    add = parser.add_argument_group("search").add_argument
    if command == "filaments":
        meaning = "the smoothing lengths to search at (default: chosen from the data)"
        add("--bandwidth", metavar="H[,H...]", type=values.bandwidths, help=meaning)
        add("--min-length", metavar="L", type=float, help="drop shorter curves")
    else:
        meaning = "the smoothing length, in the data's units (default: auto)"
        add("--bandwidth", metavar="H", type=values.bandwidth, help=meaning)
        add("--min-length", metavar="L", type=float, help="drop shorter curves (default: two bandwidths)")
    add("--threads", metavar="N", type=int, help="the number of threads (default: all)")


def _add_output(parser: _Parser, command: str) -> None:
    add = parser.add_argument_group("output").add_argument
    formats = ", ".join(suffix for suffix in WRITERS if suffix != ".csv")
    parser.epilog = (
        "The table goes to OUT or to standard output.\nThe summary and warnings go to standard error."
    )
    if command == "filaments":
        formats += f"; {', '.join(WHOLE)} to keep all of it; or {', '.join(LABELS)} for an image's labels"
        parser.epilog += "\nFor a file for each input, put {name} or {time} in each output's name."
    add("-o", "--output", metavar="OUT", help=f"the result, as CSV unless OUT ends in one of {formats}")
    add("--plot", metavar="PICTURE", help="a picture, such as curves.png, curves.pdf or curves.svg")


def _add_train(parser: _Parser) -> None:
    add = parser.add_argument_group("train").add_argument
    add(
        "--truth",
        metavar="NAME",
        help="each image's corrected .filaments file, SWC file or mask, with {name} for the image's name",
    )
    add("--region", metavar="NAME", help="likewise, a mask of the pixels that were checked (default: all)")
    add("--model", metavar="FILE", help="the model to start from (default: the one that is built in)")
    add("--steps", metavar="N", type=values.count, help="how long to teach (default: about a minute)")
    add("--seed", metavar="N", type=values.count, default=0, help="chooses the patches that are shown")
    add("-o", "--output", metavar="OUT.model", help="where to write the model")


def _parser(command: str) -> _Parser:
    forms = {
        "filaments": "(FILE ... | --demo)",
        "ridge": "(FILE | --demo)",
        "train": "FILE ... --truth NAME -o OUT.model",
    }
    parser = _Parser(
        prog="stableridge",
        usage=f"stableridge {command} {forms[command]} [flags]",
        description=_JOBS[command],
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.set_defaults(command=command)
    _add_file(parser)
    _add_image(parser)
    if command == "train":
        _add_train(parser)
        return parser
    _add_points(parser)
    _add_search(parser, command)
    (_add_filaments if command == "filaments" else _add_ridge)(parser)
    _add_output(parser, command)
    return parser


def _command(words: list[str]) -> str:
    if words and words[0] in _JOBS:
        return words[0]
    parser = _Parser(
        prog="stableridge",
        usage="stableridge COMMAND FILE [flags]",
        description=_OVERVIEW,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"stableridge {__version__}")
    parser.parse_known_args(words)
    hints = (
        f"; did you mean {name}?" for word in words[:1] for name in difflib.get_close_matches(word, _JOBS, 1)
    )
    raise UsageError(
        f"begin with a command: filaments, ridge or train, as in stableridge filaments FILE{''.join(hints)}"
    )


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    words = list(sys.argv[1:] if argv is None else argv)
    for flag in ("--min-density", "--root"):  # argparse would take a value such as -1e-3 for a flag
        if flag in words[:-1]:
            at = words.index(flag)
            words[at : at + 2] = ["=".join(words[at : at + 2])]
    command, words = _command(words), words[1:]
    args, unknown = _parser(command).parse_known_args(words)
    args.files = [args.file]
    # After two dashes, a file's name may begin with one.
    names = words[words.index("--") + 1 :] if "--" in words else []
    if command != "ridge" and all(
        word in (*names, "-", "--") or not word.startswith("-") for word in unknown
    ):
        args.files, unknown = [args.file, *(word for word in unknown if word != "--")], []
    if unknown:
        flag = unknown[0].partition("=")[0]
        others = [
            other for other in _JOBS if flag.startswith("--") and f"{flag} " in _parser(other).format_help()
        ]
        hint = "".join(f"; {flag} belongs to stableridge {other}" for other in others[:1])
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
