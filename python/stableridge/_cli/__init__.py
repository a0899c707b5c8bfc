"""The command line. It is the only part of the package that prints unasked."""

import os
import re
import sys
import warnings
from collections.abc import Sequence

from .._io.tables import Note
from . import arguments, filaments, output, ridge

_COMMANDS = {"filaments": filaments.run, "ridge": ridge.run}


def main(argv: Sequence[str] | None = None) -> int:
    """Returns 0 on success, 2 on bad input, and a shell's codes for Ctrl-C and for a closed pipe."""
    try:
        with warnings.catch_warnings(record=True, action="ignore") as caught:
            warnings.simplefilter("always", UserWarning)
            args = arguments.parse(argv)
            output.check(args.file, args.mask, args.output, args.plot)
            summary = _COMMANDS[args.command](args)
        for line in dict.fromkeys(
            ("" if w.category is Note else "warning: ") + str(w.message) for w in caught
        ):
            _say(line)
        _say(summary)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes standard output again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        _say(f"error: {error.filename}: {error.strerror}" if error.filename else f"error: {error}")
    except MemoryError:
        _say("error: there is not enough memory for this input")
    except (ValueError, ImportError) as error:  # any other kind is our own fault, and shows its traceback
        _say(f"error: {error}")
    else:
        return 0
    return 2


def _say(message: str) -> None:
    """One line on standard error, whatever a file has put into it, with arguments named as flags."""
    text = "".join(letter if letter.isprintable() else " " for letter in message)
    text = re.sub(r"\bmin_(density|length)\b", r"--min-\1", text).replace("lower trim", "lower --trim")
    text = re.sub(r"\bfalse_alarms\b", "--false-alarms", text).replace("bandwidths must", "--bandwidth must")
    text = re.sub(r"(?<=give )z_unit\b|\bz_unit(?= must| cannot)", "--z-unit", text)
    text = text.replace("metric='standardize'", "--metric standardize").replace(
        "as the metric", "as --metric A,B,..."
    )
    print("stableridge:", text, file=sys.stderr)
