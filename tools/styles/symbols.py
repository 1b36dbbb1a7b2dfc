"""Parts that the styles are made of. Sizes are in millimetres; a text in place of one is an expression."""

from dataclasses import dataclass

from qgis.core import (
    QgsFeatureRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbolLayer,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QColor

from prt_planner_plugin.charts.palette import INK

WHITE = "#ffffff"
# Paper is read from closer than a screen.
ON_PAPER = "if(@layout_name IS NULL, 1, 0.8)"
_PROPERTIES = {
    "enabled": QgsSymbolLayer.PropertyLayerEnabled,
    "offset": QgsSymbolLayer.PropertyOffset,
    "width": QgsSymbolLayer.PropertyStrokeWidth,
    "stroke": QgsSymbolLayer.PropertyStrokeColor,
    "fill": QgsSymbolLayer.PropertyFillColor,
    "size": QgsSymbolLayer.PropertySize,
    "angle": QgsSymbolLayer.PropertyAngle,
}


@dataclass
class Style:
    geometry: str
    renderer: QgsFeatureRenderer
    labels: QgsPalLayerSettings | None = None
    animated: bool = False


def driven(part, **expressions):
    """Lets expressions set these properties of a symbol layer."""
    for name, expression in expressions.items():
        if expression:
            part.setDataDefinedProperty(_PROPERTIES[name], QgsProperty.fromExpression(expression))
    return part


def stroke(colour, width, dashed=False, cap="round"):
    part = QgsSimpleLineSymbolLayer.create(
        {
            "line_width": str(width),
            "capstyle": "flat" if dashed else cap,
            "joinstyle": "round",
            "use_custom_dash": str(int(dashed)),
            "customdash": "1.6;1.1",
        }
    )
    part.setColor(QColor(colour))
    # White casings stay white when a tour is given its colour.
    part.setLocked(colour == WHITE)
    return part


def dot(shape, colour, size, outline=WHITE, outline_width=0.3):
    part = QgsSimpleMarkerSymbolLayer.create(
        {"name": shape, "size": str(size), "outline_width": str(outline_width), "joinstyle": "round"}
    )
    part.setColor(QColor(colour))
    part.setStrokeColor(QColor(outline))
    return part


def arrow(colour, size):
    return dot("equilateral_triangle", colour, size, outline_width=0.1)


def arrows(head, interval, first_at, angle=90):
    """Repeats a triangle along a line. Pieces shorter than `first_at` get none, which keeps sidings clear."""
    head.setAngle(angle)
    part = QgsMarkerLineSymbolLayer(True, interval)
    part.setOffsetAlongLine(first_at)
    part.setAverageAngleLength(1.5)
    part.setSubSymbol(marker(head))
    return part


def made_of(symbol, parts):
    # A symbol's constructor would not take ownership of them.
    for part in parts:
        symbol.appendSymbolLayer(part)
    symbol.deleteSymbolLayer(0)
    return symbol


def line(*parts):
    symbol = made_of(QgsLineSymbol(), parts)
    # Clipped lines would move their arrows and dashes whenever the map is panned.
    symbol.setClipFeaturesToExtent(False)
    return symbol


def marker(*parts):
    return made_of(QgsMarkerSymbol(), parts)


def rules(*entries):
    """From (label, filter, symbol). Later rules are drawn on top of earlier ones."""
    root = QgsRuleBasedRenderer.Rule(None)
    for position, (label, condition, symbol) in enumerate(entries):
        rule = QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)
        rule.setRuleKey(f"rule{position}")
        root.appendChild(rule)
    root.setRuleKey("root")
    return QgsRuleBasedRenderer(root)


def labels(expression, placement, size=8.5, colour=INK, distance=0.0, halo=0.8):
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    buffer = text.buffer()
    buffer.setEnabled(halo > 0)
    buffer.setSize(halo)
    buffer.setOpacity(0.9)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.dist = placement, distance
    settings.setFormat(text)
    return driven_labels(settings, Size=f"{size} * {ON_PAPER}")


def driven_labels(settings, **expressions):
    for name, expression in expressions.items():
        key = getattr(QgsPalLayerSettings, name)
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    return settings


def any_field(*names):
    """The first of these fields that the layer has and that is filled, as text; else empty text."""
    spellings = [spelling for name in names for spelling in (name, name.upper(), name.capitalize())]
    values = ", ".join(f"nullif(to_string(attribute('{name}')), '')" for name in spellings)
    return f"coalesce({values}, '')"


def scaled(symbol, factor):
    """Multiplies the size of a marker, and the width of its outline, by this expression."""
    for part in symbol.symbolLayers():
        driven(part, size=f"{part.size()} * {factor}", width=f"{part.strokeWidth()} * {factor}")
    return symbol


def variable_or(variable, expression):
    return f"if(@{variable} IS NULL, {expression}, to_real(@{variable}))"
