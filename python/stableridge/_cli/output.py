"""Writing the table and the picture: whole or not at all, and never over the input."""

import contextlib
import io
import os
from collections.abc import Callable, Iterator, Mapping, Sequence

from .._base.runtime import extra
from .._io.errors import UsageError
from .._io.writers import destination
from .._io.writers.formats import LABELS, WHOLE, WRITERS, Writer, suffix
from .._results import plot

_NOT_WRITTEN = """
.gz .zip .npy .npz .parquet .xlsx .xls .json .png .pdf .svg .shp .gpkg .kml .obj .stl .vtp .vtu .graphml .h5
.hdf5 .mat .jpg .model
""".split()  # noqa: SIM905
_PICTURES = (".png", ".pdf", ".svg", ".eps", ".jpg", ".jpeg", ".tif", ".tiff", ".webp")


def writer(table: str | None, filaments: bool = True, labels: bool = True) -> Writer:
    """A name that says nothing, like that of a pipe, gets CSV. Only filaments of an image have labels."""
    writers = WRITERS | (WHOLE if filaments else {}) | (LABELS if filaments and labels else {})
    if suffix(table) not in writers and suffix(table) in (*_NOT_WRITTEN, *WHOLE, *LABELS):
        raise UsageError(
            f"-o writes {', '.join(writers)}, not {suffix(table)}"
            + "; only the filaments of an image have labels" * (suffix(table) in LABELS)
        )
    return writers.get(suffix(table), WRITERS[".csv"])


def is_pattern(path: str | None) -> bool:
    return path is not None and ("{name}" in path or "{time}" in path)


def named(pattern: str | None, source: str, time: object) -> str | None:
    """With the input's stem for {name}, and the frame's number for {time}."""
    if pattern is None:
        return None
    name = os.path.basename(os.path.abspath(source)).removesuffix(".gz")
    return pattern.replace("{time}", str(time)).replace(
        "{name}", os.path.splitext(name)[0].removesuffix(".ome")
    )


@contextlib.contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.filename is None:  # a closed pipe, among others
            raise
        raise UsageError(f"cannot write {error.filename}: {error.strerror}") from None


def check(
    sources: Sequence[str | None],
    others: Mapping[str | None, str],
    tables: Sequence[str | None],
    pictures: Sequence[str | None],
    maps: Sequence[str | None] = (),
) -> None:
    """Refuse, before any work, what could not be written after it.

    `others` are further files that are read, each with its role. A table of None is standard output.
    """
    for picture in filter(None, pictures):
        if suffix(picture) not in _PICTURES:
            raise UsageError(f"--plot {picture} must end in one of {', '.join(_PICTURES)}")
        extra("matplotlib")
    read = [*others.items(), *((source, "the input") for source in sources)]
    taken = {
        destination.identity(0 if path == "-" else path): role for path, role in read if path is not None
    }
    folders = [
        os.path.realpath(path) + os.sep for path, _ in read if path is not None and os.path.isdir(path)
    ]
    for path in [*tables, *filter(None, [*pictures, *maps])]:
        identity = destination.identity(1 if path is None else path)
        if (
            path
            and os.path.exists(path)
            and os.path.realpath(path).startswith(tuple(folders))
            and suffix(path) in _PICTURES
        ):
            taken[identity] = "in the input"
        if identity is not None and identity in taken:
            raise UsageError(
                f"{path or 'standard output'} is {taken[identity]}, which would be overwritten; "
                "choose another name"
            )
        taken[identity] = "the table" if len(tables) == 1 and path == tables[0] else "another result's file"
        if path is not None:
            with _writing():
                destination.check(path)


def _picture(subject: plot.Subject, kind: str, flat: bool) -> bytes:
    figure = extra("matplotlib.figure").Figure(figsize=(9, 7), layout="constrained")
    plot.draw(subject, plot.new_axes(subject, figure, flat=flat))
    buffer = io.BytesIO()
    figure.savefig(buffer, format=kind, dpi=150, bbox_inches="tight", pad_inches=0.2)
    return buffer.getvalue()


def drawn(
    picture: str | None, subject: Callable[[], plot.Subject], flat: bool = False
) -> dict[str | None, bytes]:
    return {} if picture is None else {picture: _picture(subject(), suffix(picture)[1:], flat)}


def write(contents: Mapping[str | None, bytes]) -> None:
    with _writing():
        destination.write(contents)
