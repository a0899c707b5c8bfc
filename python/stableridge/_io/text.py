"""Delimited text: its encoding, its delimiter and its comments."""

import codecs
import contextlib
import csv
import functools
import io
import itertools
import re
from collections.abc import Iterator

from . import bulk, header
from .header import Row
from .numbers import looks_like_number
from .rows import table_of
from .tables import Table, UsageError

_SPACE = " "
_DELIMITERS = ("\t", ";", "|", ",", _SPACE)
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[:2000:2], data[1:2000:2]
    for zeros, others, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 2 * zeros.count(0) > len(zeros) and 10 * others.count(0) < len(others):
            return name
    return "utf-8"


def decode(data: bytes) -> str:
    """Text with plain line ends.

    Digits are the same in every code page, so a wrong guess harms only names.
    """
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise UsageError(
                f"the file starts as {encoding.upper()} text, but is damaged or cut short"
            ) from None
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise UsageError("the file is not text, nor .npy, Parquet, xlsx, FITS, TIFF, PNG, JPEG, NIfTI or MRC")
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


def _digits_kept(cell: str) -> int:
    """The length of a number, or of those in a label such as "Site 12", which no space need set free."""
    if looks_like_number(cell):
        return len(cell.strip().rstrip(","))  # a comma at the end is more likely the delimiter
    words = cell.split()
    numbers = [word for word in words if looks_like_number(word)]
    return sum(map(len, numbers)) if len(numbers) < len(words) else 0


def _fit(data: bytes, delimiter: str) -> tuple[bool, int]:
    """Whether a delimiter splits the rows, and how much of them it leaves as whole numbers."""
    rows: list[Row] = []
    with contextlib.suppress(UsageError):  # the rows so far still count
        rows.extend(itertools.islice(_rows(data, delimiter), header.SAMPLED_ROWS))
    width = header.usual_width(rows)
    return width > 1, sum(_digits_kept(cell) for _, cells in rows if len(cells) == width for cell in cells)


def _comment_header(text: str, delimiter: str) -> list[str] | None:
    """The last comment above the data, where numpy.savetxt puts the names."""
    block = re.match(r"(\s*#.*)+", text)
    words: list[str] = re.findall(r"#+(.*\w.*)", block[0]) if block else []
    if not words:
        return None
    return words[-1].split(None if delimiter == _SPACE else delimiter)


def read(data: bytes, wanted: list[str]) -> Table:
    text = decode(data)
    if not text or text.isspace():
        raise UsageError("the file is empty")
    declared = re.match(r'"?sep=([^\w\n"])"?\n', text)  # Excel's convention
    if declared or len(text) != len(data) or b"\r" in data or not text.isascii():  # else it is so already
        data = (text[declared.end() - 1 :] if declared else text).encode()
    head = data[: data.find(b"\n", 2**20) + 1 or None]
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda delimiter: _fit(head, delimiter))
    split = functools.partial(_rows, delimiter=delimiter)
    return table_of(
        lambda: split(data),
        wanted,
        comment=_comment_header(text, delimiter),
        aligned=delimiter != _SPACE,
        commas_expected=delimiter == ";",
        shortcut=functools.partial(bulk.load, data, delimiter, split),
    )
