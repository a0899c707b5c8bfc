"""The widget: what each control does."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qtpy.QtCore import QTimer
from qtpy.QtWidgets import QWidget

import stableridge as sr

from . import aiming, saving
from .colours import REASONS
from .controls import Controls
from .job import Job
from .overlay import Overlay
from .sliders import Sliders
from .source import Floats, Source, can_be_dark, is_searchable, looks_deep, source_of
from .table import BranchTable
from .tracing import TOOLS, Tracing

_POLL_MS = 50
# In pixels of the screen. A press that moves further is a drag.
_SLIP = 4


class FilamentsWidget(QWidget):  # type: ignore[misc]
    """Traces a layer, and shows, corrects and saves the result. `result` is what is shown, as pruned."""

    def __init__(self, napari_viewer: Any) -> None:
        super().__init__()
        self._viewer = napari_viewer
        self.result: sr.Filaments | None = None
        self._tracing: Tracing | None = None
        # For teaching: the corrected results, under their layers' names and frames.
        self._checked: dict[tuple[Any, ...], sr.Filaments] = {}
        self._overlay: Overlay | None = None
        self._job: Job | None = None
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
        controls.save.changed.connect(lambda: self._save(saving.RESULTS))
        controls.open.changed.connect(self._open)
        controls.tool.changed.connect(self._tool_chosen)
        controls.delete.changed.connect(self._delete)
        controls.undo.changed.connect(self._undo)
        controls.teach.changed.connect(self._teach)
        controls.choose_model.changed.connect(self._choose_model)
        pressed = self._pressed
        napari_viewer.mouse_drag_callbacks.append(pressed)
        self.destroyed.connect(lambda: napari_viewer.mouse_drag_callbacks.remove(pressed))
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

    def _start(self, job: Job, words: str) -> None:
        self._job = job
        self.destroyed.connect(job.cancelled.set)
        job.start()
        self._timer.start(_POLL_MS)
        self.controls.set_searching(True)
        self._say(words)

    def _cancel(self) -> None:
        if self._job is not None:
            self._job.cancelled.set()

    def _poll(self) -> None:
        job = self._job
        if job is None:
            return
        if job.is_alive():
            self.controls.set_progress(*job.progress)
            return
        self._timer.stop()
        self._job = None
        self.controls.set_searching(False)
        if job.cancelled.is_set():
            self._say("Cancelled.")
        elif isinstance(job.outcome, Exception):
            self._say(f"{job.failure}: {str(job.outcome) or type(job.outcome).__name__}")
        else:
            job.finish(job.outcome)

    def _source(self) -> Source:
        return source_of(self._layer(), self._viewer.dims, self.controls.deep.value)

    def _trace(self) -> None:
        with self._explaining():
            source, dark = self._source(), self.controls.dark.value
            model = self.controls.models[self.controls.model.value] if can_be_dark(self._layer()) else None
            job = Job(
                lambda report: sr.find_filaments(source.searched(dark), model=model, progress=report),
                lambda found: self._begin(Tracing(source, dark, found)),
                f"{source.name} cannot be traced",
            )
            self._start(job, f"Tracing {source.name}…")

    def _open(self) -> None:
        with self._explaining():
            source, dark = self._source(), self.controls.dark.value
            if path := saving.to_open(self, "Results (*.filaments *.swc)"):
                self._begin(Tracing(source, dark, sr.load(path, source.searched(dark)), checked=True))

    def _begin(self, tracing: Tracing) -> None:
        if self._overlay is not None:
            self._overlay.clear()
        if self._tracing is not None and self._tracing.is_checked:
            self._check()
        source = tracing.source
        self._tracing, self._overlay = tracing, Overlay(self._viewer, source)
        self.controls.set_result(True, not source.is_cloud)
        self._changed()
        self._show_candidates()
        if len(source.axes) == 3 and tracing.whole.curves:
            self._viewer.dims.ndisplay = 3

    def _changed(self) -> None:
        if self._tracing is not None:
            self.controls.sliders.fit(self._tracing.whole)
            self.controls.undo.enabled = self._tracing.can_undo
            self._prune()

    def _prune(self) -> None:
        if self._tracing is not None and self._overlay is not None:
            whole, limits = self._tracing.whole, self.controls.sliders.limits()
            self.result = whole.pruned(**limits) if limits else whole
            self._branches = {}
            self.controls.table.fill(self.result.to_dataframe("branch"))
            self._show_curves()
            self._overlay.show_junctions(self.result)

    def _tool_chosen(self) -> None:
        if self._tracing is not None and self._overlay is not None:
            self._tracing.start = None
            self._overlay.show_start(None)
        if self.controls.tool.value == "accept" and self.controls.reason.value == "none":
            self.controls.reason.value = "all"
        self._say(TOOLS[self.controls.tool.value])

    def _pressed(self, viewer: Any, event: Any) -> Iterator[None]:
        """A drag still moves the view, and a layer that is being drawn on keeps its clicks."""
        (x, y), button, moved = event.pos, event.button, False
        yield
        while event.type == "mouse_move":
            moved |= abs(event.pos[0] - x) + abs(event.pos[1] - y) > _SLIP
            yield
        drawing = getattr(viewer.layers.selection.active, "mode", "pan_zoom") != "pan_zoom"
        if button == 1 and not moved and not drawing and self.isVisible():
            with self._explaining():
                self._clicked(event)

    def _clicked(self, event: Any) -> None:
        tracing, overlay, tool = self._tracing, self._overlay, self.controls.tool.value
        if (
            tracing is None
            or overlay is None
            or self.result is None
            or not (click := overlay.click_of(event))
        ):
            return
        if tool == "select":
            self.controls.table.choose(aiming.branch_at(click, self.result, tracing.source))
            return
        try:
            if (edited := tracing.edited(tool, click, self.result, self._reasons())) is not None:
                tracing.keep(edited)
                self._changed()
        finally:
            overlay.show_start(tracing.start)

    def _delete(self) -> None:
        if (
            self._tracing is not None
            and self.result is not None
            and (branch := self.controls.table.branch) is not None
        ):
            self._tracing.keep(self.result.without(branch))
            self._changed()

    def _undo(self) -> None:
        if self._tracing is not None and self._tracing.can_undo:
            self._tracing.undo()
            self._changed()

    def _check(self) -> None:
        """Takes what is shown as an example."""
        if self._tracing is not None and self.result is not None and not self._tracing.source.is_cloud:
            self._checked[self._tracing.source.name, *self._tracing.source.frame] = self.result

    def _teach(self) -> None:
        if self.result is None or self._job is not None:
            return
        self._check()
        examples = [
            (found.field, found)
            for found in self._checked.values()
            if found.field.ndim == self.result.field.ndim
        ]
        start = self.controls.models[self.controls.model.value]
        job = Job(
            lambda report: sr.train(examples, model=start, progress=report), self._taught, "Teaching failed"
        )
        self._start(job, f"Teaching from {len(examples)} of your results…")

    def _taught(self, model: sr.Model) -> None:
        self.controls.add_model(f"taught {len(self.controls.models)}", model)
        self._say(f"Taught: {repr(model).partition('; ')[2].removesuffix(')')}.")
        with self._explaining():
            saving.save(self, model, saving.MODELS)

    def _choose_model(self) -> None:
        if path := saving.to_open(self, next(iter(saving.MODELS))):
            self.controls.add_model(path.name, path)

    def _show_curves(self) -> None:
        if self.result is None or self._overlay is None:
            return
        measure = self.controls.measure.value
        key = self._overlay.show_curves(self.result, measure)
        # The result's own words count the curves, or say why there are none.
        tally = repr(self.result).removeprefix("Filaments(").removesuffix(")")
        self._say(f"{tally}.\n{measure.capitalize()}: {key}." if key else f"{tally}.")

    def _reasons(self) -> list[str]:
        return list(REASONS) if self.controls.reason.value == "all" else [self.controls.reason.value]

    def _show_candidates(self) -> None:
        if self._tracing is not None and self._overlay is not None:
            self._overlay.show_candidates(self._tracing.whole, self._reasons())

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
