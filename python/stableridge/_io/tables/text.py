"""Delimited text: its encoding, its delimiter and its comments."""

import contextlib
import csv
import functools
import io
import itertools
import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import UsageError
from . import angles, body, header, units
from .header import Row
from .numbers import looks_like_number
from .rows import is_summary, table_of
from .table import Table

if TYPE_CHECKING:
    import pandas

_HEAD_BYTES = 2**20
_SPACE = " "
_DELIMITERS = ("\t", ";", "|", ",", _SPACE)


def as_utf8(data: bytes) -> bytes:
    """With plain line ends. Digits are the same in every code page, so a wrong guess harms only names."""
    if not data.isascii() or b"\0" in data:
        from bs4 import UnicodeDammit

        text = UnicodeDammit(data, [json.detect_encoding(data), "windows-1252", "latin-1"]).unicode_markup
        data = (text or "").lstrip("\ufeff").encode()
    data = data.rstrip(b"\x1a\0")
    if b"\0" in data:
        raise UsageError("the file is not text, or is damaged, and is in no other format that is read")
    if b"\r" not in data:
        return data
    windows = data.replace(b"\r\n", b"\n")  # several times as fast as the pattern
    return re.sub(rb"\r+\n?", b"\n", data) if b"\r" in windows else windows


def _tidied(data: bytes, delimiter: str) -> bytes:
    """With the same lines, but no comments, and no padding that a parser would take for part of a cell."""
    mark = re.escape(delimiter.encode())
    if b"#" in data:
        # A row may begin with # too, as in #N/A or #17.
        row = b"" if delimiter == _SPACE else rb"(?!#[.\-]?[\w\x80-\xff].*" + mark + b")"
        data = re.sub(rb"(?m)^" + row + rb"[ \t]*#.*", b"", data)
    if delimiter == _SPACE:
        lines = data.decode().split("\n")
        if b"#" in data:
            lines = [line if '"' in line else line.partition(" #")[0].partition("\t#")[0] for line in lines]
        return "\n".join([" ".join(line.split()) for line in lines]).encode()
    if b"\f" in data or (delimiter != "\t" and b"\t" in data):
        data = re.sub(rb"(?m)^[ \t\f]+$", b"", data)
    # One byte is far quicker to rule out than two.
    return re.sub(rb'(?m)" +(?=' + mark + b"|$)", b'"', data) if b'"' in data and b'" ' in data else data


def _rows(data: bytes, delimiter: str) -> Iterator[Row]:
    """The rows of tidied text that are not blank, each with the line on which it starts."""
    lines = io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="\n")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            if cells and (cells[0].strip() or any(cell.strip() for cell in cells)):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise UsageError(f"line {line} has a quotation mark that is not closed properly ({error})") from None


def _is_whole_angle(words: list[str], delimiter: str) -> bool:
    """Numbers between spaces count as one angle only if they are padded, as catalogues print them."""
    if delimiter == "\t" and len(words) == 2 and all(map(looks_like_number, words)):
        return False  # a table may mix tabs and spaces
    padded = not any(re.fullmatch(r"\d([.,]\d*)?", word) for word in words[1:])
    return padded and angles.looks_like_angle(" ".join(words))


def _digits_kept(cell: str, delimiter: str) -> int:
    """The length of a number, or of those in a label such as "Site 12", which no space need set free."""
    if looks_like_number(cell):
        return len(cell.strip().rstrip(","))  # a comma at the end is more likely the delimiter
    words = cell.split()
    if _is_whole_angle(words, delimiter):
        return len(" ".join(words))
    numbers = [word for word in words if looks_like_number(word) or angles.looks_like_angle(word)]
    return sum(map(len, numbers)) if len(numbers) < len(words) else 0


def _fit(data: bytes, delimiter: str) -> tuple[bool, int]:
    """Whether a delimiter splits the rows, and how much of them it leaves as whole numbers."""
    rows: list[Row] = []
    with contextlib.suppress(UsageError):  # the rows so far still count
        rows.extend(itertools.islice(_rows(_tidied(data, delimiter), delimiter), header.SAMPLED_ROWS))
    width = header.usual_width(rows)
    return width > 1, sum(
        _digits_kept(cell, delimiter) for _, cells in rows if len(cells) == width for cell in cells
    )


def _delimiter_of(data: bytes) -> str:
    """That which leaves the most numbers whole."""
    head = data[: data.find(b"\n", _HEAD_BYTES) + 1 or None]
    # Those that are absent all fit alike, so the tab stands for them.
    present = [
        mark for mark in _DELIMITERS[1:] if mark.encode() in head or (mark == _SPACE and b"\t" in head)
    ]
    return max(["\t", *present], key=lambda delimiter: _fit(head, delimiter))


def _last_comments(block: str, delimiter: str) -> list[list[str]]:
    """The last two above the data. There numpy.savetxt puts the names, and perhaps their units."""
    lines = [line.lstrip().lstrip("#") for line in block.split("\n") if re.search(r"\w", line)]
    return [line.split(None if delimiter == _SPACE else delimiter) for line in lines[-2:]]


def _joined(cells: list[str], starts: list[int]) -> list[str]:
    """With the three cells from each of `starts` as one. Each start counts the cells as already joined."""
    cells = list(cells)
    for start in starts:
        cells[start : start + 3] = [" ".join(cells[start : start + 3])]
    return cells


def _split_angles(head: list[Row], comments: list[list[str]]) -> tuple[int, list[int]]:
    """Between spaces, "ra dec" may stand over six cells. Gives the rows' width, and the columns so split."""
    width = header.usual_width(head)
    body = [cells for _, cells in head if len(cells) == width and any(map(looks_like_number, cells))]
    above = itertools.takewhile(
        lambda cells: not any(map(looks_like_number, cells)), (row for _, row in head)
    )
    for names in [*comments, *above]:
        starts = [column for column, name in enumerate(names) if angles.role(name)]
        if starts and len(names) + 2 * len(starts) == width:
            rows = [_joined(cells, starts) for cells in body]
            return width, starts if all(
                angles.is_sexagesimal([row[i] for row in rows]) for i in starts
            ) else []
    return width, []


def _check_lengths(frame: "pandas.DataFrame", rows: Iterator[Row], width: int) -> None:
    """Between spaces an empty cell leaves no trace, so a short row cannot be read."""
    if odd := set(frame.index[frame[width - 1].isna() | frame.iloc[:, width:].notna().any(axis=1)]):
        for line, cells in rows:
            if line in odd and len(cells) != width and not is_summary(cells):
                raise UsageError(f"line {line} has {len(cells)} cells, but the table has {width} columns")


def read_file(path: str, wanted: list[str]) -> Table:
    """A large file that begins plainly is not loaded, unless its rest turns out to need that."""
    with open(path, "rb") as file:
        head = file.read(_HEAD_BYTES) + file.readline(_HEAD_BYTES)
    # pandas counts its lines as we do, and they are enough to find the header.
    plain = head.isascii() and b'"' not in head and head.count(b"\r") in (0, head.count(b"\r\n"))
    if (
        plain
        and len(head) > _HEAD_BYTES
        and head.count(b"\n") > 10 * header.SAMPLED_ROWS
        and b"\0" not in head
    ):
        return read(head, wanted, os.path.abspath(path))
    return read(Path(path).read_bytes(), wanted)


def read(data: bytes, wanted: list[str], path: str | None = None) -> Table:
    """With a `path`, `data` is only the start of that file."""
    data = as_utf8(data)
    if not data or data.isspace():
        raise UsageError("the file is empty")
    if re.match(rb'\s*\[?\s*\{\s*"[^"\n]*"\s*:', data):
        raise UsageError("the file is JSON, but no GeoJSON; save its points as CSV")
    declared = re.match(rb'"?sep=([^\w\n"\x80-\xff])"?\n', data)  # Excel's convention
    data = data[declared.end() - 1 :] if declared else data
    delimiter = declared[1].decode() if declared else _delimiter_of(data)
    block = (re.match(rb"(?:\s*+#.*+)*+", data) or [b""])[0].decode()
    comments, data = _last_comments(block, delimiter), _tidied(data, delimiter)
    split = functools.partial(_rows, delimiter=delimiter)
    head = list(itertools.islice(split(data), header.SAMPLED_ROWS))
    widest = max((len(cells) for _, cells in head), default=0)
    width, starts = _split_angles(head, comments) if delimiter == _SPACE else (0, [])

    def rows_from(line: int, mark: str | None) -> "pandas.DataFrame":
        mark = None if starts else mark
        if path and mark and all(map(looks_like_number, head[-1][1])):
            numbers = body.numbers_in(path, delimiter, line, len(head[-1][1]), mark)
            if numbers is not None:
                return numbers
        whole = _tidied(as_utf8(Path(path).read_bytes()), delimiter) if path else data
        frame = body.frame_of(whole, delimiter, split, line, widest, mark)
        if delimiter == _SPACE:
            _check_lengths(frame, split(whole), width)
        for start in starts:
            frame[start] += " " + frame[start + 1].fillna("") + " " + frame[start + 2].fillna("")
            frame = frame.drop(columns=[start + 1, start + 2]).set_axis(range(frame.shape[1] - 2), axis=1)
        return frame

    return table_of(
        [(line, _joined(cells, starts) if len(cells) == width else cells) for line, cells in head],
        rows_from,
        wanted,
        comments=comments,
        units=units.of_yaml(re.sub(r"(?m)^# ?", "", block.partition("---")[2]))
        if "%ECSV" in block[:8]
        else None,
        aligned=delimiter != _SPACE,
        commas_expected=delimiter == ";",
    )
