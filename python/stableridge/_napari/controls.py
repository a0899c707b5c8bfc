"""The widget's controls, and how they are laid out."""

from collections.abc import Callable
from typing import Any

from magicgui.widgets import CheckBox, ComboBox, Container, PushButton, RadioButtons
from qtpy.QtCore import Qt
from qtpy.QtWidgets import QFormLayout, QLabel, QProgressBar, QVBoxLayout, QWidget

from .colours import MEASURES, REASONS
from .sliders import Sliders
from .table import BranchTable
from .tracing import TOOLS


def _row(*widgets: Any) -> Any:
    row = Container(widgets=widgets, layout="horizontal", labels=False)
    row.margins = 0, 0, 0, 0
    return row


def _form(*widgets: Any) -> Any:
    """Each beside its label, in two columns."""
    form = QWidget()
    rows = QFormLayout(form)
    rows.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        rows.addRow(widget.label, widget.native)
    return form


class Controls:
    def __init__(
        self, parent: Any, layers: Callable[[Any], list[Any]], sliders: Sliders, table: BranchTable
    ) -> None:
        self.sliders, self.table = sliders, table
        self.layer = ComboBox(label="layer", choices=layers)
        self.models: dict[str, Any] = {"built in": None}
        self.model = ComboBox(label="model", choices=lambda _: list(self.models))
        self.choose_model = PushButton(text="Open model…")
        self.teach = PushButton(
            text="Teach…",
            tooltip="Teach a model from this result, and from the others that you corrected or opened",
        )
        self.tool = RadioButtons(
            choices=list(TOOLS), value="select", orientation="horizontal", tooltip="What a click does"
        )
        self.delete = PushButton(text="Delete selected")
        self.undo = PushButton(text="Undo")
        self.open, self.save = (
            PushButton(text="Open…", tooltip="A saved result or an SWC file, for this layer"),
            PushButton(text="Save…"),
        )
        self.dark = CheckBox(text="dark lines", tooltip="The lines are darker than their background")
        self.deep = CheckBox(text="3-D", tooltip="Search the whole volume, and not only the plane in view")
        self.trace, self.cancel = PushButton(text="Trace"), PushButton(text="Cancel", enabled=False)
        self.bar = QProgressBar()
        self.message = QLabel()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.measure = ComboBox(label="colour by", choices=MEASURES)
        self.reason = ComboBox(
            label="turned down",
            choices=["none", "all", *REASONS],
            tooltip="Show the candidates that were turned down, for one reason or for all",
        )
        self.labels = PushButton(text="Add labels", tooltip="A label is its branch's number plus one")
        self.save_table, self.export = PushButton(text="Save table…"), PushButton(text="Export…")
        self._search = _row(self.dark, self.deep, self.trace, self.cancel)
        self._steering = _form(self.measure, *sliders.rows, self.reason)
        self._output = _row(self.labels, self.save_table, self.export)
        column = QVBoxLayout(parent)
        self._editing = _row(self.delete, self.undo)
        self._teaching, self._keeping = _row(self.choose_model, self.teach), _row(self.open, self.save)
        for part in (
            _form(self.layer, self.model),
            self._search.native,
            self.bar,
            self.message,
            self._steering,
            self.tool.native,
            self._editing.native,
        ):
            column.addWidget(part)
        column.addWidget(table, stretch=1)
        for row in self._keeping, self._output, self._teaching:
            column.addWidget(row.native)
        self.set_searching(False)
        self.set_result(False, False)

    def set_searching(self, searching: bool) -> None:
        self.trace.enabled, self.cancel.enabled = not searching, searching
        self.open.enabled = not searching
        self.bar.setVisible(searching)
        self.set_progress(0, 0)

    def set_progress(self, done: int, total: int) -> None:
        """With no total, the bar only shows that something is going on."""
        self.bar.setMaximum(100 if total else 0)
        self.bar.setValue(100 * done // total if total else 0)

    def set_result(self, present: bool, of_pixels: bool) -> None:
        self._steering.setEnabled(present)
        self._output.enabled = self.tool.enabled = self.save.enabled = self._editing.enabled = present
        self.labels.enabled = self.teach.enabled = present and of_pixels

    def add_model(self, name: str, model: Any) -> None:
        """It becomes the one that is used."""
        self.models[name] = model
        self.model.reset_choices()
        self.model.value = name
