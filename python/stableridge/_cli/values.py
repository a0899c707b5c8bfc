"""The values that flags take, from their text."""

import argparse
import contextlib
import csv
import math


def names(text: str) -> list[str]:
    return next(csv.reader([text.replace("\n", " ").replace("\r", " ")], skipinitialspace=True), []) or [""]


def bandwidth(text: str) -> float | str:
    try:
        return text if text in ("auto", "silverman") else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number, 'auto' or 'silverman'") from None


def bandwidths(text: str) -> list[float]:
    try:
        return [float(part) for part in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a length, or lengths such as 0.5,1,2") from None


def boxsize(text: str) -> float | list[float]:
    try:
        return [float(part) for part in text.split(",")] if "," in text else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a length, or lengths such as 100,100,inf"
        ) from None


def metric(text: str) -> list[float] | str:
    with contextlib.suppress(ValueError):
        lengths = [float(part) for part in text.split(",")]
        if all(0 < length < math.inf for length in lengths):
            return lengths
    if text != "standardize":
        raise argparse.ArgumentTypeError(
            f"{text!r} is not 'standardize', or a positive length for each column such as 1,1,111"
        )
    return text


def channel(text: str) -> int | str:
    return int(text) if text.isdecimal() else text


def time(text: str) -> int | str:
    if text not in ("all", "each") and not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a frame's number from 0, or 'all' or 'each'")
    return int(text) if text.isdecimal() else text


def spacing(text: str) -> list[float]:
    with contextlib.suppress(ValueError):
        lengths = [float(part) for part in text.split(",")]
        if all(0 < length < math.inf for length in lengths):
            return lengths
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive length, or lengths such as 2,0.5,0.5")


def point(text: str) -> list[float]:
    with contextlib.suppress(ValueError):
        numbers = [float(part) for part in text.split(",")]
        if all(map(math.isfinite, numbers)):
            return numbers
    raise argparse.ArgumentTypeError(f"{text!r} is not a point such as 10,20.5")


def amount(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0 <= float(text) < math.inf:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0 up")


def count(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0 up")
    return int(text)
