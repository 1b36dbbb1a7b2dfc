"""What differs between QGIS 3.22, 3.40 and Qt 6."""

from datetime import timedelta, timezone
from typing import Any

from qgis.core import Qgis, QgsField, QgsSnappingConfig
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ..core.table import ColumnKind


def plain(value: Any) -> Any:
    """An attribute as a plain Python value, with None for NULL."""
    if isinstance(value, QVariant):
        return None if value.isNull() else plain(value.value())
    if isinstance(value, QDateTime | QDate | QTime) and not value.isValid():
        return None
    if isinstance(value, QDateTime):
        moment = value.toPyDateTime()
        if value.timeSpec() == Qt.TimeSpec.LocalTime:
            return moment
        return moment.replace(tzinfo=timezone(timedelta(seconds=value.offsetFromUtc())))
    if isinstance(value, QDate):
        return value.toPyDate()
    return value.toPyTime() if isinstance(value, QTime) else value


def make_field(name: str, kind: ColumnKind) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        names = {"text": "QString", "integer": "LongLong", "real": "Double", "datetime": "QDateTime"}
        return QgsField(name, getattr(QMetaType.Type, names[kind]))
    names = {"text": "String", "integer": "LongLong", "real": "Double", "datetime": "DateTime"}
    return QgsField(name, getattr(QVariant, names[kind]))


def vertex_and_segment_snapping() -> Any:
    if Qgis.QGIS_VERSION_INT >= 32600:
        return Qgis.SnappingTypes(Qgis.SnappingType.Vertex | Qgis.SnappingType.Segment)
    kinds = QgsSnappingConfig.SnappingTypes
    return QgsSnappingConfig.SnappingTypeFlag(kinds.VertexFlag | kinds.SegmentFlag)
