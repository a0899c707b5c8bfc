"""The sliders that prune."""

from collections.abc import Callable
from typing import Any

import numpy as np
from magicgui.widgets import Container, Label, Slider

import stableridge as sr

STEPS = 200
# For each argument of `pruned`: its label, its tip, and the table and column that give its range.
_LIMITS: dict[str, tuple[str, str, Any, str]] = {
    "min_length": ("length", "Drop shorter curves", "curve", "length"),
    "min_twig": ("twig", "Cut shorter branches that have one free end", "branch", "length"),
    "min_contrast": ("contrast", "Drop curves with less contrast", "curve", "contrast"),
    "min_score": ("score", "Drop curves that stand out less from the noise", "curve", "score"),
    "min_significance": ("significance", "Drop less significant curves", "curve", "significance"),
}


class Sliders:
    """Each is off at its left end, and reaches the result's greatest value at its right."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed = changed
        self._ranges = dict.fromkeys(_LIMITS, (0.0, 0.0))
        self._sliders, self._readouts, self.rows = {}, {}, []
        for name, (label, tip, _, _) in _LIMITS.items():
            slider = self._sliders[name] = Slider(name=name, max=STEPS, readout=False, tooltip=tip)
            readout = self._readouts[name] = Label(value="off")
            readout.min_width = 55
            slider.changed.connect(self._moved)
            row = Container(widgets=[slider, readout], layout="horizontal", labels=False, label=f"{label} ≥")
            row.margins = 0, 0, 0, 0
            self.rows.append(row)

    def __getitem__(self, name: str) -> Any:
        return self._sliders[name]

    def fit(self, found: sr.Filaments) -> None:
        """Turns them all off, and gives them the ranges of a new result."""
        tables = {"curve": found.to_dataframe("curve"), "branch": found.to_dataframe("branch")}
        for name, (_, _, per, column) in _LIMITS.items():
            values = tables[per][column].to_numpy(float)
            values = values[np.isfinite(values)]
            self._ranges[name] = values.min(initial=0.0), values.max(initial=0.0)
            with self._sliders[name].changed.blocked():
                self._sliders[name].value = 0
            self._readouts[name].value = "off"

    def limits(self) -> dict[str, Any]:
        """The arguments of `pruned`. The steps are finer at the left, where most of the curves are."""
        shares = {name: (slider.value / STEPS) ** 2 for name, slider in self._sliders.items()}
        return {
            name: low * (1 - shares[name]) + high * shares[name]
            for name, (low, high) in self._ranges.items()
            if shares[name]
        }

    def _moved(self) -> None:
        limits = self.limits()
        for name, readout in self._readouts.items():
            readout.value = f"{limits[name]:.4g}" if name in limits else "off"
        self._changed()
