"""The table of branches."""

from collections.abc import Callable
from typing import Any

import pandas
from qtpy.QtCore import QAbstractTableModel, Qt
from qtpy.QtWidgets import QTableView

_FIRST = ["branch", "length", "width", "kind"]


class _Model(QAbstractTableModel):  # type: ignore[misc]
    """Only the cells in sight are formatted, however many branches there are."""

    def __init__(self) -> None:
        super().__init__()
        self.frame = pandas.DataFrame()
        self._order = 0, Qt.SortOrder.AscendingOrder

    def fill(self, frame: pandas.DataFrame) -> None:
        column, order = self._order
        self.beginResetModel()
        self.frame = frame
        if 0 <= column < frame.shape[1]:
            ascending = order == Qt.SortOrder.AscendingOrder
            self.frame = frame.sort_values(frame.columns[column], ascending=ascending, kind="stable")
        self.endResetModel()

    def sort(self, column: int, order: Any) -> None:
        self._order = column, order
        self.fill(self.frame)

    def rowCount(self, parent: Any = None) -> int:
        return len(self.frame)

    def columnCount(self, parent: Any = None) -> int:
        return self.frame.shape[1]

    def data(self, index: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        value = self.frame.iat[index.row(), index.column()]
        return f"{value:.4g}" if isinstance(value, float) else str(value)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        named = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.frame.columns[section] if named and section < self.frame.shape[1] else None


class BranchTable(QTableView):  # type: ignore[misc]
    """`chosen` is called with the number of the selected branch, or with None."""

    def __init__(self, chosen: Callable[[int | None], None]) -> None:
        super().__init__()
        self._chosen, self._model = chosen, _Model()
        self.setModel(self._model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setSortingEnabled(True)
        self.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        self.verticalHeader().hide()
        self.horizontalHeader().setDefaultSectionSize(80)
        self.selectionModel().selectionChanged.connect(self._selected)
        self._model.modelReset.connect(self._selected)

    def fill(self, branches: pandas.DataFrame) -> None:
        self._model.fill(branches[[*_FIRST, *branches.columns.drop(_FIRST)]])

    @property
    def branch(self) -> int | None:
        """The one that is selected."""
        rows = self.selectionModel().selectedRows()
        return int(self._model.frame["branch"].iloc[rows[0].row()]) if rows else None

    def choose(self, branch: int | None) -> None:
        self.clearSelection()
        if branch is not None:
            self.selectRow(self._model.frame["branch"].tolist().index(branch))

    def _selected(self, *_: Any) -> None:
        self._chosen(self.branch)
