"""Delimited text: its encoding, its delimiter and its comments."""

import codecs
import contextlib
import csv
import functools
import io
import itertools
import json
import re
from collections.abc import Iterator

from ..errors import UsageError
from . import angles, bulk, header, units
from .header import Row
from .numbers import looks_like_number
from .rows import table_of
from .table import Table

_SPACE = " "
_DELIMITERS = ("\t", ";", "|", ",", _SPACE)


def decode(data: bytes) -> str:
    """Text with plain line ends.

    Digits are the same in every code page, so a wrong guess harms only names.
    """
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            raise UsageError(
                f"the file is not text, or is {encoding.upper()} that is damaged or cut short"
            ) from None
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise UsageError("the file is not text, nor in any other format that is read")
    if "\r" not in text:
        return text
    windows = text.replace("\r\n", "\n")  # several times as fast as the pattern
    return re.sub(r"\r+\n?", "\n", text) if "\r" in windows else windows


def _is_comment(line: str, delimiter: str) -> bool:
    """A row may begin with # too, as in #N/A or #17."""
    return line.lstrip().startswith("#") and (
        delimiter == _SPACE or delimiter not in line or not re.match(r"#(\w|[.\-]\w)", line)
    )


def _rows(data: bytes, delimiter: str) -> Iterator[Row]:
    """The rows that are not blank, each with the line on which it starts."""
    lines: Iterator[str] = io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="\n")
    if b"#" in data:
        lines = ("\n" if "#" in line and _is_comment(line, delimiter) else line for line in lines)
    if delimiter == _SPACE:
        lines = (
            " ".join((line if '"' in line else line.partition(" #")[0].partition("\t#")[0]).split())
            for line in lines
        )
    elif b'"' in data and b'" ' in data:  # one byte is far quicker to rule out than two
        padding = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
        lines = (padding.sub('"', line) for line in lines)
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
        rows.extend(itertools.islice(_rows(data, delimiter), header.SAMPLED_ROWS))
    width = header.usual_width(rows)
    return width > 1, sum(
        _digits_kept(cell, delimiter) for _, cells in rows if len(cells) == width for cell in cells
    )


def _leading_comments(text: str) -> str:
    block = re.match(r"(?:\s*+#.*+)*+", text)
    return block[0] if block else ""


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


def read(data: bytes, wanted: list[str]) -> Table:
    text = decode(data)
    if not text or text.isspace():
        raise UsageError("the file is empty")
    if re.match(r'\s*\[?\s*\{\s*"[^"\n]*"\s*:', text):
        raise UsageError("the file is JSON, but no GeoJSON; save its points as CSV")
    declared = re.match(r'"?sep=([^\w\n"])"?\n', text)  # Excel's convention
    if declared or len(text) != len(data) or b"\r" in data or not text.isascii():  # else it is so already
        data = (text[declared.end() - 1 :] if declared else text).encode()
    head = data[: data.find(b"\n", 2**20) + 1 or None]
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda delimiter: _fit(head, delimiter))
    split = functools.partial(_rows, delimiter=delimiter)
    block = _leading_comments(text)
    comments = _last_comments(block, delimiter)
    width, starts = 0, list[int]()
    if delimiter == _SPACE:
        width, starts = _split_angles(list(itertools.islice(split(data), header.SAMPLED_ROWS)), comments)

    def rejoined() -> Iterator[Row]:
        for line, cells in split(data):
            if len(cells) == width - 2 * len(starts) and any(map(looks_like_number, cells)):
                raise UsageError(f"line {line} has {len(cells)} cells, but the other rows have {width}")
            yield line, _joined(cells, starts) if len(cells) == width else cells

    return table_of(
        rejoined if starts else lambda: split(data),
        wanted,
        comments=comments,
        units=units.of_yaml(block) if block.startswith("# %ECSV") else None,
        aligned=delimiter != _SPACE,
        commas_expected=delimiter == ";",
        shortcut=None if starts else functools.partial(bulk.load, data, delimiter, split),
    )
