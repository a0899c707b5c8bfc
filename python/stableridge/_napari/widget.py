"""The widget: what each control does."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qtpy.QtCore import QTimer
from qtpy.QtWidgets import QWidget

import stableridge as sr

from . import saving
from .colours import REASONS
from .controls import Controls
from .overlay import Overlay
from .search import Search
from .sliders import Sliders
from .source import Floats, can_be_dark, is_searchable, looks_deep, source_of
from .table import BranchTable

_POLL_MS = 50


class FilamentsWidget(QWidget):  # type: ignore[misc]
    """Traces a layer, and shows, prunes and saves the result. `result` is what is shown, as pruned."""

    def __init__(self, napari_viewer: Any) -> None:
        super().__init__()
        self._viewer = napari_viewer
        self.result: sr.Filaments | None = None
        self._whole: sr.Filaments | None = None
        self._overlay: Overlay | None = None
        self._search: Search | None = None
        self._branches: dict[int, Floats] = {}
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        controls = Controls(self, self._choices, Sliders(self._prune), BranchTable(self._highlight))
        self.controls = controls
        controls.layer.changed.connect(self._layer_chosen)
        controls.trace.changed.connect(self._trace)
        controls.cancel.changed.connect(self._cancel)
        controls.measure.changed.connect(self._show_curves)
        controls.reason.changed.connect(self._show_candidates)
        controls.labels.changed.connect(self._add_labels)
        controls.save_table.changed.connect(lambda: self._save(saving.TABLES))
        controls.export.changed.connect(lambda: self._save(saving.EXPORTS))
        events = napari_viewer.layers.events
        for event in events.inserted, events.removed, events.renamed:
            event.connect(self._list_layers)
        self._layer_chosen()

    def _choices(self, _: Any) -> list[tuple[str, str]]:
        """Layers go by their ids, since a name may change."""
        return [(layer.name, str(layer.unique_id)) for layer in self._viewer.layers if is_searchable(layer)]

    def _layer(self) -> Any:
        chosen = self.controls.layer.value
        return next((layer for layer in self._viewer.layers if str(layer.unique_id) == chosen), None)

    def _list_layers(self, event: Any) -> None:
        self.controls.layer.reset_choices()

    def _layer_chosen(self) -> None:
        layer, controls = self._layer(), self.controls
        if layer is not None:
            controls.dark.enabled = can_be_dark(layer)
            controls.deep.enabled = layer.ndim > 2
            controls.deep.value = looks_deep(layer, self._viewer.dims)

    def _say(self, text: str) -> None:
        self.controls.message.setText(text)

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        """A mistake gets a message."""
        try:
            yield
        except (ValueError, OSError, ImportError, MemoryError) as error:
            self._say(str(error) or type(error).__name__)

    def _trace(self) -> None:
        with self._explaining():
            source = source_of(self._layer(), self._viewer.dims, self.controls.deep.value)
            self._search = Search(source, self.controls.dark.value)
            self.destroyed.connect(self._search.cancelled.set)
            self._search.start()
            self._timer.start(_POLL_MS)
            self.controls.set_searching(True)
            self._say(f"Tracing {source.name}…")

    def _cancel(self) -> None:
        if self._search is not None:
            self._search.cancelled.set()

    def _poll(self) -> None:
        search = self._search
        if search is None:
            return
        if search.is_alive():
            self.controls.set_progress(*search.progress)
            return
        self._timer.stop()
        self._search = None
        self.controls.set_searching(False)
        source, outcome = search.source, search.outcome
        if search.cancelled.is_set():
            self._say("Cancelled.")
        elif not isinstance(outcome, sr.Filaments):
            self._say(f"{source.name} cannot be traced: {str(outcome) or type(outcome).__name__}")
        else:
            if self._overlay is not None:
                self._overlay.clear()
            self._whole, self._overlay = outcome, Overlay(self._viewer, source)
            self.controls.sliders.fit(outcome)
            self.controls.set_result(True, not source.is_cloud)
            self._prune()
            self._show_candidates()
            if len(source.axes) == 3 and outcome.curves:
                self._viewer.dims.ndisplay = 3

    def _prune(self) -> None:
        if self._whole is not None and self._overlay is not None:
            limits = self.controls.sliders.limits()
            self.result = self._whole.pruned(**limits) if limits else self._whole
            self._branches = {}
            self.controls.table.fill(self.result.to_dataframe("branch"))
            self._show_curves()
            self._overlay.show_junctions(self.result)

    def _show_curves(self) -> None:
        if self.result is None or self._overlay is None:
            return
        measure = self.controls.measure.value
        key = self._overlay.show_curves(self.result, measure)
        # The result's own words count the curves, or say why there are none.
        tally = repr(self.result).removeprefix("Filaments(").removesuffix(")")
        self._say(f"{tally}.\n{measure.capitalize()}: {key}." if key else f"{tally}.")

    def _show_candidates(self) -> None:
        if self._whole is not None and self._overlay is not None:
            reason = self.controls.reason.value
            self._overlay.show_candidates(self._whole, list(REASONS) if reason == "all" else [reason])

    def _highlight(self, branch: int | None) -> None:
        if self.result is None or self._overlay is None:
            return
        if branch is not None and not self._branches:
            edges = self.result.to_networkx().edges(data=True)
            self._branches = {edge["branch"]: edge["points"] for _, _, edge in edges}
        self._overlay.highlight(None if branch is None else self._branches[branch])

    def _add_labels(self) -> None:
        if self.result is not None and self._overlay is not None:
            with self._explaining():
                self._overlay.add_labels(self.result)

    def _save(self, kinds: dict[str, tuple[str, Any]]) -> None:
        with self._explaining():
            if self.result is not None and (path := saving.save(self, self.result, kinds)):
                self._say(f"Saved {path.name}.")
