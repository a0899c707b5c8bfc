"""Asking where to save, and writing there."""

from pathlib import Path
from typing import Any

from qtpy.QtWidgets import QFileDialog

import stableridge as sr

# What the dialog offers, with the suffix of each and, for a table, what its rows stand for.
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


def save(parent: Any, found: sr.Filaments, kinds: dict[str, tuple[str, Any]]) -> Path | None:
    """Returns the file that was written, or None if the dialog was dismissed."""
    dialog = QFileDialog(parent, "Save")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(kinds))
    # The dialog adds the suffix itself, so that it asks before it replaces a file.
    dialog.setDefaultSuffix(next(iter(kinds.values()))[0])
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kinds[kind][0]))
    try:
        if not dialog.exec():
            return None
        path, (_, per) = Path(dialog.selectedFiles()[0]), kinds[dialog.selectedNameFilter()]
    finally:
        dialog.deleteLater()
    if per is None:
        found.save(path)
    else:
        found.to_dataframe(per).to_csv(path, index=False, sep="\t" if path.suffix == ".tsv" else ",")
    return path
