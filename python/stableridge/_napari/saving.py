"""Asking which file to open or to write."""

from pathlib import Path
from typing import Any

from qtpy.QtWidgets import QFileDialog

# What the dialog offers, with the suffix of each and, for a table, what its rows stand for.
RESULTS: dict[str, tuple[str, Any]] = {"Filaments (*.filaments)": (".filaments", None)}
MODELS: dict[str, tuple[str, Any]] = {"Model (*.model)": (".model", None)}
EXPORTS: dict[str, tuple[str, Any]] = {
    "SWC tree (*.swc)": (".swc", None),
    "VTK lines (*.vtk)": (".vtk", None),
    "PLY lines (*.ply)": (".ply", None),
    "GeoJSON (*.geojson)": (".geojson", None),
    "Label image (*.tif)": (".tif", None),
}
TABLES: dict[str, tuple[str, Any]] = {
    "Branches (*.csv)": (".csv", "branch"),
    "Curves (*.csv)": (".csv", "curve"),
    "Points (*.csv)": (".csv", "point"),
    "Junctions (*.csv)": (".csv", "junction"),
    "Whole network (*.csv)": (".csv", "network"),
    "Candidates turned down (*.csv)": (".csv", "candidate"),
}


def _answer(dialog: Any) -> tuple[Path, str] | None:
    try:
        return (Path(dialog.selectedFiles()[0]), dialog.selectedNameFilter()) if dialog.exec() else None
    finally:
        dialog.deleteLater()


def to_open(parent: Any, kind: str) -> Path | None:
    dialog = QFileDialog(parent, "Open", filter=kind)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    answer = _answer(dialog)
    return None if answer is None else answer[0]


def save(parent: Any, subject: Any, kinds: dict[str, tuple[str, Any]]) -> Path | None:
    """Of a result or a model. Returns the file that was written, or None if the dialog was dismissed."""
    dialog = QFileDialog(parent, "Save")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(kinds))
    # The dialog adds the suffix itself, so that it asks before it replaces a file.
    dialog.setDefaultSuffix(next(iter(kinds.values()))[0])
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kinds[kind][0]))
    if (answer := _answer(dialog)) is None:
        return None
    path, (_, per) = answer[0], kinds[answer[1]]
    subject.save(path, **({} if per is None else {"per": per}))
    return path
