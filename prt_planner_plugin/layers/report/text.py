"""Text in a print layout: its fonts, its height, and how it stays text."""

from __future__ import annotations

from qgis.core import QgsLayoutItemLabel, QgsPrintLayout, QgsTextFormat
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...charts.palette import INK

MUTED = "#59626d"
_MM_A_POINT = 25.4 / 72
_MEASURING_PX = 100


def literal(text: str) -> str:
    """A label evaluates [% ... %] and $CURRENT_DATE. This gives text that evaluates to itself."""
    return text.replace("[%", "[%'['%]%").replace("$CURRENT_DATE", "[%'$'%]CURRENT_DATE")


def font(size_pt: float, bold: bool = False) -> QFont:
    chosen = QFont()
    chosen.setPointSizeF(size_pt)
    chosen.setBold(bold)
    return chosen


def text_format(size_pt: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    text = QgsTextFormat.fromQFont(font(size_pt, bold))
    text.setColor(QColor(colour))
    return text


def text_size_mm(text: str, size_pt: float, bold: bool = False, width_mm: float = 1e4) -> tuple[float, float]:
    """Width and height when wrapped to `width_mm`."""
    measuring = font(size_pt, bold)
    measuring.setPixelSize(_MEASURING_PX)
    mm_a_pixel = size_pt * _MM_A_POINT / _MEASURING_PX
    wrap = Qt.TextFlag.TextWordWrap
    room = QRectF(0, 0, width_mm / mm_a_pixel, 1e7)
    box = QFontMetricsF(measuring).boundingRect(room, int(getattr(wrap, "value", wrap)), text)
    return box.width() * mm_a_pixel, box.height() * mm_a_pixel


def new_label(
    layout: QgsPrintLayout, text: str, size_pt: float, bold: bool = False, colour: str = INK
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    label.setText(literal(text))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(text_format(size_pt, bold, colour))
    else:
        label.setFont(font(size_pt, bold))
        label.setFontColor(QColor(colour))
    return label
