"""A map tool that reports the small area around a click."""

from qgis.core import QgsRectangle
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

# Tours are drawn in lanes beside their track, so a click on one misses the track itself by this much.
_REACH_MM = 4.5


class PickTool(QgsMapTool):
    picked = pyqtSignal(QgsRectangle, bool)  # in map coordinates; whether to add to the selection

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        settings, at = self.canvas().mapSettings(), event.mapPoint()
        reach = _REACH_MM / 25.4 * settings.outputDpi() * settings.mapUnitsPerPixel()
        adding = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier)
        self.picked.emit(
            QgsRectangle(at.x() - reach, at.y() - reach, at.x() + reach, at.y() + reach), bool(adding)
        )
