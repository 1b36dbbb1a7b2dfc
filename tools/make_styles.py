"""Writes resources/styles/*.qml from tools/styles. Run it with the oldest QGIS that the plugin supports:

QT_QPA_PLATFORM=offscreen .venv/bin/python -m tools.make_styles [NAME ...]
"""

import sys
from importlib import import_module
from pkgutil import iter_modules
from xml.etree.ElementTree import canonicalize

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsReadWriteContext,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerTemporalProperties,
)
from qgis.PyQt.QtXml import QDomDocument

from prt_planner_plugin.core.resources import RESOURCES
from tools import styles


def as_qml(style):
    layer = QgsVectorLayer(style.geometry, "style", "memory")
    layer.setRenderer(style.renderer)
    if style.labels:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(style.labels))
        layer.setLabelsEnabled(True)
    if style.animated:
        layer.temporalProperties().setMode(QgsVectorLayerTemporalProperties.ModeRedrawLayerOnly)
        layer.temporalProperties().setIsActive(True)
    document = QDomDocument()
    categories = QgsMapLayer.Symbology | QgsMapLayer.Labeling | QgsMapLayer.Temporal
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    # This machine's font would be reported as missing on others. With none named, each uses its own.
    fonts = document.elementsByTagName("text-style")
    for at in range(fonts.count()):
        for name in ("fontFamily", "namedStyle"):
            fonts.at(at).toElement().removeAttribute(name)
    # QGIS 3.22 writes each property twice; <prop> is for the versions before it.
    doubles = document.elementsByTagName("prop")
    for node in [doubles.at(at) for at in range(doubles.count())]:
        node.parentNode().removeChild(node)
    # Qt writes attributes in another order on each run.
    return canonicalize(document.toString(1)) + "\n"


def main(names):
    for module in iter_modules(styles.__path__):
        for name, make in getattr(import_module(f"tools.styles.{module.name}"), "STYLES", {}).items():
            if not names or name in names:
                (RESOURCES / "styles" / f"{name}.qml").write_text(as_qml(make()), encoding="utf-8")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(sys.argv[1:])
    application.exitQgis()
