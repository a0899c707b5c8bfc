"""The napari plugin, in a real window. With no screen, run `xvfb-run -a pytest tests/viewer`.

With STABLERIDGE_VIEWER=required nothing skips, and napari must find the plugin by its entry point.
"""

import functools
import importlib.util
import os
import sys
import threading
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas
import pytest
import tifffile

import stableridge as sr

REQUIRED = os.environ.get("STABLERIDGE_VIEWER") == "required"
MANIFEST = Path(sr.__file__).parent / "_napari" / "napari.yaml"
HAS_VIEWER = importlib.util.find_spec("napari") and any(map(importlib.util.find_spec, ("PyQt6", "PySide6")))
HAS_SCREEN = sys.platform != "linux" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")

pytestmark = [
    pytest.mark.skipif(not (REQUIRED or HAS_VIEWER), reason="needs napari, and PyQt6 or PySide6"),
    pytest.mark.skipif(not (REQUIRED or HAS_SCREEN), reason="needs a display: run under xvfb-run"),
    # The viewer and its packages warn of each other.
    pytest.mark.filterwarnings("ignore", "error:::stableridge"),
]


def tee(planes=None):
    """A line along row 30, and a twig down column 40. In a stack they lie in plane 12."""
    z, y, x = np.indices((planes or 1, 70, 110))
    off = np.minimum(np.hypot(y - 30, x - x.clip(8, 100)), np.hypot(y - y.clip(30, 55), x - 40))
    lines = np.exp(-(off**2 + ((z - 12) ** 2 if planes else 0)) / 3)
    return np.random.default_rng(0).normal(20 * lines, 1).astype(np.float32).squeeze()


@pytest.fixture(scope="module")
def window(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for name in "XDG_CONFIG_HOME", "XDG_CACHE_HOME":
            patch.setenv(name, str(tmp_path_factory.mktemp("home")))
        import napari
        import npe2

        viewer, plugins = napari.Viewer(), npe2.PluginManager.instance()
        if "stableridge" not in plugins and not REQUIRED:
            plugins.register(npe2.PluginManifest.from_file(MANIFEST))
        yield viewer
        viewer.close()


@pytest.fixture
def viewer(window, monkeypatch):
    """Qt hands an exception in a slot to the hook, and that fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: errors.append(error))
    yield window
    window.layers.clear()
    window.dims.ndisplay = 2
    if errors:
        raise errors[0]


@pytest.fixture
def widget(viewer):
    dock, widget = viewer.window.add_plugin_dock_widget("stableridge", "Find filaments")
    yield widget
    viewer.window.remove_dock_widget(dock)


def wait(until):
    from qtpy.QtWidgets import QApplication

    deadline = time.monotonic() + 30
    while not until():
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.005)


def trace(widget):
    widget.controls.trace.native.click()
    wait(lambda: widget.controls.trace.enabled)
    return widget.controls.message.text()


def save(button, path, kind):
    """Clicks the button, and answers its dialog."""
    from qtpy.QtCore import QCoreApplication, Qt, QTimer
    from qtpy.QtWidgets import QApplication, QLineEdit

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.selectNameFilter(kind)
        dialog.filterSelected.emit(kind)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QTimer.singleShot(0, answer)
    button.native.click()


def in_world(layer):
    """Where its points are, or where its vectors start."""
    return np.array(
        [layer.data_to_world(p) for p in (layer.data if layer.data.ndim == 2 else layer.data[:, 0])]
    )


def test_the_manifest_is_valid_and_the_menu_opens_the_widget(viewer):
    import npe2

    npe2.PluginManifest.from_file(MANIFEST).validate_imports()
    (action,) = (each for each in viewer.window.plugins_menu.actions() if "Find filaments" in each.text())
    action.trigger()
    (widget,) = viewer.window.dock_widgets.values()
    assert "Open an image" in trace(widget)
    viewer.window.remove_dock_widget(widget)


def test_a_labels_layer_is_trusted_and_coloured_by_label(viewer, widget):
    labels = np.zeros((70, 110), np.uint8)
    labels[28:33, 8:100], labels[33:60, 40:43] = 4, 9
    viewer.add_labels(labels, name="cells", scale=(0.5, 0.5))
    widget.controls.measure.value = "label"
    assert trace(widget).startswith("2 curves, 1 junction, taken as a segmentation with 2 labels")
    assert [(curve.label, round(curve.length)) for curve in widget.result.curves] == [(4, 46), (9, 15)]
    assert len(np.unique(viewer.layers["cells curves"].edge_color, axis=0)) == 2
    widget.controls.labels.native.click()
    assert len(widget.controls.layer.choices) == 1  # our own labels are not offered


def test_a_stack_is_opened_traced_pruned_and_saved_as_swc(viewer, widget, tmp_path):
    tifffile.imwrite(tmp_path / "stack.tif", tee(24))
    (stack,) = viewer.open(tmp_path / "stack.tif")
    stack.scale, stack.translate = (0.8, 0.5, 0.5), (100, -20, 7)
    assert trace(widget).startswith("2 curves, 1 junction")
    curves, junctions = viewer.layers["stack curves"], viewer.layers["stack junctions"]
    assert (viewer.dims.ndisplay, curves.vector_style) == (3, "line")
    np.testing.assert_allclose(in_world(junctions), [[109.6, -5, 27]], atol=0.6)
    under = np.round([stack.world_to_data(point) for point in in_world(curves)]).astype(int)
    assert np.mean(stack.data[tuple(under.T)] > 10) > 0.95

    widget.controls.sliders["min_length"].value = 140
    assert (len(widget.result.curves), len(junctions.data), widget.controls.table.model().rowCount()) == (
        1,
        0,
        1,
    )
    np.testing.assert_allclose(in_world(curves)[:, 1], -5, atol=0.6)

    save(widget.controls.export, tmp_path / "tree", "SWC tree (*.swc)")
    nodes = np.loadtxt(tmp_path / "tree.swc")
    assert np.count_nonzero(nodes[:, 6] == -1) == 1
    np.testing.assert_allclose(nodes[:, 3:5], np.tile([-5, 109.6], (len(nodes), 1)), atol=0.6)
    assert np.ptp(nodes[:, 2]) == pytest.approx(46, abs=2)

    widget.controls.sliders["min_length"].value = 0
    assert (len(widget.result.curves), len(junctions.data)) == (2, 1)
    assert junctions.size == pytest.approx([3.5 * curves.edge_width])


def test_the_curves_are_drawn_on_the_lines(viewer, widget):
    image = viewer.add_image(tee(), scale=(2, -3), translate=(50, -400), rotate=20)
    trace(widget)
    viewer.layers["Image junctions"].visible = image.visible = False
    drawn = viewer.screenshot(flash=False)[..., :3].max(axis=-1) > 60
    viewer.layers["Image curves"].visible, image.visible = False, True
    assert drawn.sum() > 100
    assert np.mean(viewer.screenshot(flash=False)[drawn][:, 0] > 128) > 0.9


def test_the_frame_in_view_is_traced_and_labelled(viewer, widget):
    frames = np.random.default_rng(1).normal(size=(3, 2, 70, 110))
    frames[2, 1] = -tee()
    viewer.add_image(frames, name="film", scale=(10, 1, 2, 2), translate=(5, 0, 0, 30))
    viewer.dims.set_point((0, 1), (5, 1))
    assert trace(widget).startswith("0 curves")
    viewer.dims.set_point(0, 25)
    widget.controls.dark.value = True
    assert trace(widget).startswith("2 curves")
    np.testing.assert_allclose(in_world(viewer.layers["film junctions"]), [[25, 1, 60, 110]], atol=2)
    widget.controls.labels.native.click()
    labels = viewer.layers["film labels"]
    assert labels.get_value((25, 1, 60, 170), world=True) > 0
    assert labels.get_value((25, 1, 20, 170), world=True) == 0


@pytest.mark.parametrize("planes", [[], [4.0]])
def test_a_cloud_is_traced_in_the_worlds_coordinates(viewer, widget, planes):
    ring = sr.datasets.noisy_circle(1000, noise=0.1, seed=0) / [2, 5]
    points = np.column_stack([np.tile(planes, (1000, 1)), ring])
    viewer.add_points(points, name="ring", scale=[*planes, 2, 5], translate=[*planes, 10, 30], size=0.02)
    assert trace(widget).startswith("1 curve, 0 junctions")
    curves = viewer.layers["ring curves"]
    np.testing.assert_allclose(np.hypot(*(in_world(curves)[:, -2:] - [10, 30]).T), 2, atol=0.15)
    np.testing.assert_allclose(in_world(curves)[:, :-2], 20)
    np.testing.assert_allclose(curves.data[:, 1].sum(axis=0), 0, atol=1e-5)  # it closes
    np.testing.assert_allclose(widget.result.points.mean(axis=0), [30, 10], atol=0.2)
    assert not widget.controls.labels.enabled


def test_a_row_highlights_its_branch_however_the_table_is_sorted(viewer, widget):
    from qtpy.QtCore import Qt

    viewer.add_image(tee(), name="tee")
    trace(widget)
    table, lengths = widget.controls.table, widget.result.to_dataframe("branch")["length"]
    for order, length in (
        (Qt.SortOrder.AscendingOrder, min(lengths)),
        (Qt.SortOrder.DescendingOrder, max(lengths)),
    ):
        table.sortByColumn(1, order)
        table.selectRow(0)
        steps = viewer.layers["tee branch"].data[:, 1]
        assert np.linalg.norm(steps, axis=1).sum() == pytest.approx(length, abs=1)
    widget.controls.sliders["min_twig"].value = 200
    assert "tee branch" not in viewer.layers


def test_every_measure_colours_and_every_slider_prunes(viewer, widget):
    viewer.add_image(tee(), name="tee")
    trace(widget)
    colourings = set()
    for measure in widget.controls.measure.choices:
        widget.controls.measure.value = measure
        colourings.add(viewer.layers["tee curves"].edge_color.tobytes())
    assert len(colourings) == len(widget.controls.measure.choices)
    viewer.layers.remove("tee curves")
    whole = len(widget.result.points)
    for name in "min_length", "min_twig", "min_contrast", "min_score", "min_significance":
        widget.controls.sliders[name].value = 200
        assert list(widget.controls.sliders.limits()) == [name]
        # The curves of one part share its significance.
        assert len(widget.result.points) < whole or name == "min_significance"
        assert len(viewer.layers["tee curves"].data) == len(widget.result.points) - len(widget.result.curves)
        widget.controls.sliders[name].value = 0


def test_candidates_show_with_their_reasons(viewer, widget):
    pixels = tee()
    pixels[8:10, 20:29] += 20  # too short a dash to be significant
    image = viewer.add_image(pixels, name="tee")
    trace(widget)
    table = widget.result.to_dataframe("candidate")
    widget.controls.reason.value = "all"
    layer = viewer.layers["tee turned down"]
    assert list(layer.text.values) == list(table["reason"])
    np.testing.assert_allclose(layer.data, table[["row", "column"]])
    widget.controls.reason.value = "weak"
    assert set(viewer.layers["tee turned down"].features["reason"]) == {"weak"}
    widget.controls.reason.value = "none"
    assert "tee turned down" not in viewer.layers
    image.name = "renamed"
    assert widget.controls.layer.native.count() == 1
    assert widget.controls.layer.current_choice == "renamed"


def test_tables_and_exports_are_saved(viewer, widget, tmp_path):
    from stableridge._napari.saving import EXPORTS, TABLES

    viewer.add_image(tee())
    trace(widget)
    for kind, (_, per) in TABLES.items():
        save(widget.controls.save_table, tmp_path / per, kind)
        assert pandas.read_csv(tmp_path / f"{per}.csv").shape == widget.result.to_dataframe(per).shape
    for kind, (suffix, _) in EXPORTS.items():
        save(widget.controls.export, tmp_path / "lines", kind)
        assert (tmp_path / f"lines{suffix}").stat().st_size > 100
    save(widget.controls.export, tmp_path / "lines.docx", "SWC tree (*.swc)")
    assert ".swc" in widget.controls.message.text()
    assert not (tmp_path / "lines.docx").exists()


def test_the_search_is_off_the_main_thread_and_can_be_cancelled(viewer, widget, monkeypatch):
    from stableridge._napari.job import Cancelled

    find, release, seen = sr.find_filaments, threading.Event(), []

    def held(data, model, progress):
        progress(1, 4)
        release.wait(30)
        try:
            return find(data, progress=progress)
        except Exception as error:
            seen.append(type(error))
            raise

    monkeypatch.setattr(sr, "find_filaments", held)
    viewer.add_image(tee())
    widget.controls.trace.native.click()
    wait(lambda: widget.controls.bar.value() == 25)
    widget.controls.cancel.native.click()
    release.set()
    wait(lambda: widget.controls.trace.enabled)
    assert (widget.controls.message.text(), seen, len(viewer.layers)) == ("Cancelled.", [Cancelled], 1)
    assert trace(widget).startswith("2 curves")


@pytest.mark.parametrize(
    ("kind", "data", "words"),
    [
        ("image", np.zeros((40, 40, 3), np.uint8), "Split RGB"),
        ("image", np.full((40, 40), np.nan), "no valid pixel"),
        ("image", np.zeros((40, 40)), "0 curves"),
        ("image", np.zeros((1, 40)), "one pixel wide"),
        ("points", np.empty((0, 2)), "no points"),
        ("points", np.ones((1, 2)), "cannot be traced"),
        ("vectors", np.ones((3, 2, 2)), "Open an image"),
    ],
)
def test_a_wrong_layer_gets_a_message(viewer, widget, kind, data, words):
    getattr(viewer, f"add_{kind}")(data)
    assert words in trace(widget)
    assert len(viewer.layers) == 1


def click(viewer, place, way=None, drag=0):
    """As the canvas reports a press and a release."""
    from napari.utils.interactions import mouse_move_callbacks, mouse_press_callbacks, mouse_release_callbacks
    from qtpy.QtTest import QTest

    def event(kind, x):
        return SimpleNamespace(
            type=kind,
            pos=(x, 0),
            button=1,
            position=place,
            view_direction=way,
            modifiers=(),
            is_dragging=kind == "mouse_move",
        )

    class Wrapper:
        def __init__(self, wrapped):
            self.__wrapped__ = wrapped

        def __getattr__(self, name):
            return getattr(self.__wrapped__, name)

    mouse_press_callbacks(viewer, Wrapper(event("mouse_press", 0)))
    if drag:
        mouse_move_callbacks(viewer, Wrapper(event("mouse_move", drag)))
    mouse_release_callbacks(viewer, Wrapper(event("mouse_release", drag)))
    QTest.qWait(30)  # the window is drawn between a user's clicks


def click_on_screen(viewer, place):
    """With Qt's own mouse, at the pixel of the canvas that shows a place."""
    from qtpy.QtCore import QPoint, Qt
    from qtpy.QtTest import QTest

    canvas = viewer.window._qt_viewer.canvas.native
    QTest.qWait(30)
    y, x = np.subtract(place, viewer.camera.center[1:]) * viewer.camera.zoom
    QTest.mouseClick(
        canvas,
        Qt.MouseButton.LeftButton,
        pos=QPoint(round(x + canvas.width() / 2), round(y + canvas.height() / 2)),
    )


def branches(widget):
    return sorted(widget.result.to_dataframe("branch")["length"])


def test_a_result_is_corrected_by_mouse_saved_and_opened(viewer, widget, tmp_path):
    viewer.add_image(tee(), name="cell", translate=(100, 200))
    trace(widget)
    whole, controls = branches(widget), widget.controls
    click_on_screen(viewer, (145, 240))
    assert whole[0] == widget.result.to_dataframe("branch")["length"][controls.table.branch]
    controls.delete.native.click()
    assert len(branches(widget)) == 1
    controls.tool.value = "trace"
    click_on_screen(viewer, (156, 240))
    assert "cell start" in viewer.layers
    click_on_screen(viewer, (130, 240))
    assert branches(widget) == pytest.approx(whole, abs=2)
    controls.tool.value = "cut"
    click(viewer, (130, 270), drag=30)
    assert len(branches(widget)) == 3
    click_on_screen(viewer, (130, 270))
    controls.tool.value = "delete"
    click_on_screen(viewer, (130, 290))
    assert branches(widget)[1] == pytest.approx(30, abs=1.5)
    corrected = widget.result.to_dataframe()
    save(controls.save, tmp_path / "a", "Filaments (*.filaments)")
    for _ in range(4):
        controls.undo.native.click()
    assert (branches(widget), controls.undo.enabled) == (whole, False)
    save(controls.open, tmp_path / "a.filaments", "Results (*.filaments *.swc)")
    assert widget.result.to_dataframe().equals(corrected)
    np.testing.assert_allclose(corrected[["y", "x"]], corrected[["row", "column"]] + [100, 200])


def test_in_a_volume_a_click_is_a_ray(viewer, widget):
    viewer.add_image(tee(25))
    trace(widget)
    whole = branches(widget)
    widget.controls.tool.value = "delete"
    click(viewer, (0, 45, 40), (1, 0, 0))
    assert len(branches(widget)) == 1
    widget.controls.tool.value = "trace"
    for row in 56, 30:
        click(viewer, (0, row, 40), (1, 0, 0))
    assert branches(widget) == pytest.approx(whole, abs=2)


def test_a_candidate_is_accepted_by_a_click(viewer, widget):
    rng = np.random.default_rng(0)
    along = rng.uniform(20, 80, 45)
    viewer.add_points(np.vstack([rng.uniform(0, 100, (1000, 2)), np.c_[rng.normal(50, 1.2, 45), along]]))
    trace(widget)
    table = widget.result.to_dataframe("candidate").nlargest(1, "significance").iloc[0]
    before = sum(branches(widget))
    widget.controls.tool.value = "accept"
    click(viewer, (table["y"], table["x"]))
    assert sum(branches(widget)) - before == pytest.approx(table["length"], rel=0.4)


def test_a_model_is_taught_saved_and_chosen(viewer, widget, tmp_path, monkeypatch):
    from stableridge._napari import saving

    if not REQUIRED:
        pytest.importorskip("torch")
    monkeypatch.setattr(sr, "train", functools.partial(sr.train, steps=2))
    monkeypatch.setattr(saving, "save", lambda parent, model, kinds: model.save(tmp_path / "a.model"))
    viewer.add_image(tee())
    trace(widget)
    widget.controls.teach.native.click()
    wait(lambda: widget.controls.trace.enabled)
    assert (widget.controls.message.text()[:7], widget.controls.model.value) == ("Taught:", "taught 1")
    save(widget.controls.choose_model, tmp_path / "a.model", "Model (*.model)")
    assert trace(widget).startswith("2 curves")
    (tmp_path / "a.model").write_bytes(b"PK")
    assert "damaged" in trace(widget)


def test_units_are_converted_and_kept(viewer, widget):
    viewer.add_image(tee(25), scale=(1000,) * 3, units=("nm",) * 3)
    layer = viewer.add_image(tee(25), scale=(1, 500, 500), units=("um", "nm", "nm"))
    widget.controls.layer.value = str(layer.unique_id)
    trace(widget)
    assert (widget.result.field.spacing.tolist(), widget.result.field.unit) == (
        pytest.approx([1000, 500, 500]),
        "nm",
    )
    viewer.dims.ndisplay, widget.controls.deep.value = 2, False
    viewer.dims.set_current_step(0, 12)
    assert trace(widget).startswith("2 curves")
