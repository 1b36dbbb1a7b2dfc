"""What test_real_window.py does inside QGIS."""

import sys

from qgis import utils
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtWidgets import QAction, QDockWidget

PLUGIN = "prt_planner_plugin"


def plans(window):
    return sorted(path.name for path in window.folder.rglob("plan_*.gpkg"))


def start_long_search(window):
    window.widget("prt_method").setCurrentText("best")
    window.widget("prt_time_limit").setValue(600)
    window.click("prtRun")
    yield lambda: window.widget("prtProgress").value() > 13
    assert window.widget("prtCancel").isVisible()


def whole_session(window):
    assert not {"scipy", "shapely", "networkx", "pulp", f"{PLUGIN}.core.pipeline"} & set(sys.modules)
    assert QgsApplication.processingRegistry().algorithmById("prtplanner:plantours") is not None
    window.arrange()
    window.widget("prt_time_limit").setValue(2)
    window.click("prtLoadExample")
    yield from window.plan()
    assert (window.main.width(), window.main.height()) == (1366, 768)
    assert window.dock.width() <= 440

    (first,) = window.folder.rglob("plan_*.gpkg")
    tours = QgsVectorLayer(f"{first}|layername=tours").featureCount()
    table = window.widget("prtBatteryTable")
    assert table.isVisible()
    assert 15 <= table.model().rowCount() == tours <= 40
    assert len([layer for layer in window.canvas.layers() if first.name in layer.source()]) >= 3

    layers = window.project.count()
    window.widget("prt_method").setCurrentText("split")
    yield from window.plan()
    assert len(plans(window)) == 2
    assert window.project.count() >= layers + 15

    layers = window.project.count()
    yield from start_long_search(window)
    window.click("prtCancel")
    yield window.is_idle
    assert (len(plans(window)), window.project.count(), window.errors()) == (2, layers, [])

    yield from start_long_search(window)
    assert utils.unloadPlugin(PLUGIN)
    yield window.settled()
    assert (len(plans(window)), window.project.count(), window.errors()) == (2, layers, [])
    assert window.dock is None
    assert not [action for action in window.main.findChildren(QAction) if "PRT" in action.text()]
    assert QgsApplication.processingRegistry().providerById("prtplanner") is None

    assert utils.loadPlugin(PLUGIN)
    assert utils.startPlugin(PLUGIN)
    yield window.settled()
    assert len(window.main.findChildren(QDockWidget, "PrtPlannerDock")) == 1
    assert window.widget("prtBatteryTable").model().rowCount() >= 15
    assert window.project.count() == layers
    window.project.clear()
    yield window.settled()
    assert window.widget("prtBatteryTable").model().rowCount() == 0
