"""Writing the table and the picture: whole or not at all, and never over the input."""

import contextlib
import io
from collections.abc import Iterator

from .._base.checks import warn
from .._base.runtime import extra
from .._io import destination
from .._io.tables import UsageError
from .._io.writers import WRITERS, Views, Writer, suffix
from .._results import plot

_NOT_WRITTEN = ".gz .zip .npy .npz .parquet .xlsx .xls .fits .json .png .pdf .svg".split()  # noqa: SIM905
# The bare command has always written CSV under these names, so they get a warning and no refusal.
_MISLEADING = ".shp .gpkg .kml .obj .stl .vtp .vtu .graphml .h5 .hdf5 .mat .nii .tif .tiff .jpg".split()  # noqa: SIM905
_PICTURES = (".png", ".pdf", ".svg", ".eps", ".jpg", ".jpeg", ".tif", ".tiff", ".webp")


def writer(table: str | None) -> Writer:
    """A name that says nothing, like that of a pipe, gets CSV."""
    if suffix(table) in _NOT_WRITTEN:
        raise UsageError(f"-o writes {', '.join(WRITERS)}, not {suffix(table)}")
    return WRITERS.get(suffix(table), WRITERS[".csv"])


@contextlib.contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.filename is None:  # a closed pipe, among others
            raise
        raise UsageError(f"cannot write {error.filename}: {error.strerror}") from None


def check(source: str | None, mask: str | None, table: str | None, picture: str | None) -> None:
    """Refuse, before any work, what could not be written after it."""
    writer(table)
    if suffix(table) in _MISLEADING:
        warn(f"{table} holds CSV, whatever its name; -o writes {', '.join(WRITERS)}")
    if picture is not None:
        if suffix(picture) not in _PICTURES:
            raise UsageError(f"--plot {picture} must end in one of {', '.join(_PICTURES)}")
        extra("matplotlib")
    read = [(path, role) for path, role in ((mask, "the mask"), (source, "the input")) if path is not None]
    taken = {destination.identity(0 if path == "-" else path): role for path, role in read}
    for path in [table] if picture is None else [table, picture]:
        identity = destination.identity(1 if path is None else path)
        if identity is not None and identity in taken:
            raise UsageError(
                f"{path or 'standard output'} is {taken[identity]}, which would be overwritten; "
                "choose another name"
            )
        taken[identity] = "the table"
        if path is not None:
            with _writing():
                destination.check(path)


def _picture(subject: plot.Subject, kind: str) -> bytes:
    figure = extra("matplotlib.figure").Figure(figsize=(9, 7), layout="constrained")
    plot.draw(subject, plot.new_axes(subject, figure))
    buffer = io.BytesIO()
    figure.savefig(buffer, format=kind, dpi=150, bbox_inches="tight", pad_inches=0.2)
    return buffer.getvalue()


def write(views: Views, subject: plot.Subject, table: str | None, picture: str | None) -> None:
    contents = {table: writer(table).encode(views)}
    if picture is not None:
        contents[picture] = _picture(subject, suffix(picture)[1:])
    with _writing():
        destination.write(contents)
