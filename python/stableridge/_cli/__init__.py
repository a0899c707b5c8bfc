"""The command line. It is the only part of the package that prints unasked."""

import os
import sys
from collections.abc import Sequence

from . import arguments, batch, filaments, messages, ridge, train

_COMMANDS = {"filaments": filaments.run, "ridge": ridge.run, "train": train.run}


def main(argv: Sequence[str] | None = None) -> int:
    """Returns 0 on success, 2 on bad input, and a shell's codes for a signal and for a closed pipe."""
    try:
        args = arguments.parse(argv)
        if args.command == "filaments" and (len(args.files) > 1 or args.time == "each"):
            return batch.run(args)
        with messages.gathered() as said:
            summary = _COMMANDS[args.command](args)
        for line in (*said, summary):
            messages.say(line)
    except batch.Terminated:
        return 143
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes standard output again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except messages.BAD_INPUT as error:
        messages.say(f"error: {messages.cause_of(error)}")
        return 2
    return 0
