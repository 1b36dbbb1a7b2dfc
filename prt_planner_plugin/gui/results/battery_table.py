"""The battery table: a row a tour, which opens into its legs."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from itertools import groupby
from typing import Any

from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPalette, QPen, QPixmap
from qgis.PyQt.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QWidget

from ...charts.palette import SKY, STATE_COLOURS, STATE_OF_KIND, VERMILION, tour_colour
from ...core.formatting.figures import leg_rows, station_names
from ...core.formatting.formats import Clock
from ...core.i18n import tr
from ...core.plan.plan import Plan
from ...core.plan.schema import LEG_KINDS
from ...layers.local_formats import local_formats
from .selection import TourSelection
from .table_model import VALUE_ROLE, Field
from .table_view import TableView

BAR_COLUMN = 1
_OPEN_WIDTH = 190


class BatteryTable(TableView):
    def __init__(self, selection: TourSelection, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("prtBatteryTable")
        self.setAccessibleName(tr("Battery table"))
        self.setExpandsOnDoubleClick(False)
        font = self.font()
        font.setPointSizeF(0.9 * font.pointSizeF())
        self.setFont(font)
        self._selection = selection
        self._following = False
        self._closed_width, self._open_rows = 0, 0
        self._bar = _BatteryBar(self)
        self.setItemDelegateForColumn(BAR_COLUMN, self._bar)
        self.header().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.selectionModel().selectionChanged.connect(self._tell_selection)
        self.expanded.connect(lambda: self._count_open(1))
        self.collapsed.connect(lambda: self._count_open(-1))
        selection.changed.connect(self._follow_selection)

    def show_plan(self, plan: Plan | None) -> None:
        self._open_rows = 0
        if plan is None:
            self.rows.fill((), ())
            return
        tours = plan.tables["tours"]
        self._bar.usable_percent = 100 - 100 * plan.summary["reserve_wh"] / plan.summary["battery_wh"]
        self.rows.fill(
            _tour_fields(plan), tours["tour_id"], _leg_fields(plan), lambda one: leg_rows(plan, one)
        )
        self.header().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.fit_columns()
        self._closed_width = self.columnWidth(0)

    def _count_open(self, change: int) -> None:
        # Legs show their stations in the first column, which is narrow while no tour is open.
        was_open, self._open_rows = self._open_rows > 0, self._open_rows + change
        if was_open != (self._open_rows > 0):
            self.setColumnWidth(0, self._closed_width if was_open else _OPEN_WIDTH)

    def _selected_tours(self) -> set[int]:
        return {self.rows.keys[row] for row, _leg in self.selected_rows()}

    def _tell_selection(self) -> None:
        if not self._following:
            self._selection.select(self._selected_tours())

    def _follow_selection(self) -> None:
        wanted = set(self._selection.tour_ids)
        if wanted == self._selected_tours():
            return
        rows = [row for row, tour_id in enumerate(self.rows.keys) if tour_id in wanted]
        ranges, last_column = QItemSelection(), self.rows.columnCount() - 1
        for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            adjoining = [row for _, row in run]
            ranges.select(self.rows.index(adjoining[0], 0), self.rows.index(adjoining[-1], last_column))
        self._following = True
        self.selectionModel().select(ranges, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            first = self.rows.index(rows[0], 0)
            self.selectionModel().setCurrentIndex(first, QItemSelectionModel.SelectionFlag.NoUpdate)
            self.scrollTo(first)
        self._following = False


class _BatteryBar(QStyledItemDelegate):
    """The whole battery as a track, the part used as a bar, and a mark where the reserve begins."""

    usable_percent = 100.0

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        super().paint(painter, option, index)
        digits = option.fontMetrics.horizontalAdvance("100")
        track = QRectF(option.rect).adjusted(5, 0, -digits - 8, 0)
        track.setTop(track.center().y() - 4)
        track.setHeight(8)
        faint = QColor(option.palette.color(QPalette.ColorRole.Text))
        faint.setAlpha(40)
        painter.fillRect(track, faint)
        used = QRectF(track)
        used.setWidth(track.width() * min(max(index.data(VALUE_ROLE), 0), 100) / 100)
        painter.fillRect(used, QColor(SKY))
        if self.usable_percent < 100:
            at = track.left() + track.width() * self.usable_percent / 100
            painter.fillRect(QRectF(at, track.top() - 2, 1.5, track.height() + 4), QColor(VERMILION))


def _tour_fields(plan: Plan) -> list[Field]:
    tours, clock = plan.tables["tours"], Clock.of(plan, local_formats())
    names = station_names(plan)

    def column(name: str, per: int = 0) -> Callable[[int], Any]:
        values = tours[name]
        return (lambda tour_id: values[tour_id - 1] / per) if per else lambda tour_id: values[tour_id - 1]

    def time(title: str, name: str) -> Field:
        return Field(
            title, column(name), decimals=0, text=lambda tour_id: clock.time(tours[name][tour_id - 1])
        )

    fields = [
        Field(tr("Tour"), int, decoration=lambda one: _swatch(tour_colour(one))),
        Field(
            tr("Battery used"),
            column("battery_used_percent"),
            "%",
            0,
            tr("The deepest that the battery is drawn, of its whole capacity. The mark is the reserve."),
        ),
        Field(tr("Pod"), column("pod_id"), decimals=0),
        Field(tr("Trips"), column("trips"), decimals=0),
        time(tr("Start"), "depart_s"),
        time(tr("End"), "arrive_s"),
        Field(tr("Length"), column("length_m", 1000), "km", 1),
        Field(tr("Loaded"), column("loaded_wh"), "Wh", 0, tr("Energy used with passengers aboard.")),
        Field(
            tr("Empty"), column("empty_wh"), "Wh", 0, tr("Energy used moving empty, depot moves included.")
        ),
        Field(tr("Standby"), column("idle_wh"), "Wh", 0, tr("Energy used while waiting.")),
    ]
    if plan.summary["charged_wh"]:
        fields.append(Field(tr("Charged"), column("charged_wh"), "Wh", 0, tr("Energy taken in at berths.")))
    depot = column("depot")
    return [
        *fields,
        Field(tr("Note"), lambda one: tr("Depot: {name}", name=names.get(depot(one), depot(one)))),
    ]


def _leg_fields(plan: Plan) -> list[Field]:
    legs, clock = plan.tables["legs"], Clock.of(plan, local_formats())
    names = station_names(plan)

    def state(row: int) -> str:
        return STATE_OF_KIND[legs["kind"][row]]

    def route(row: int) -> str:
        ends = dict.fromkeys((legs["origin"][row], legs["destination"][row]))
        return " → ".join(names.get(station, station) for station in ends)

    def note(row: int) -> str:
        kind, trip_id = tr(LEG_KINDS[legs["kind"][row]]), legs["trip_id"][row]
        return tr("Trip {trip}", trip=trip_id) if state(row) == "loaded" else kind

    def number(name: str, states: tuple[str, ...], per: int = 1, decimals: int = 0) -> Field:
        return Field("", lambda row: legs[name][row] / per if state(row) in states else None, "", decimals)

    def time(name: str) -> Field:
        return Field("", legs[name].__getitem__, decimals=0, text=lambda row: clock.time(legs[name][row]))

    blank = Field("", lambda row: None)
    fields = [
        Field(
            "",
            route,
            decoration=lambda row: _state_icon(state(row)),
            tooltip=lambda row: "\n".join(
                (
                    note(row),
                    route(row),
                    f"{clock.time(legs['depart_s'][row], True)} – {clock.time(legs['arrive_s'][row], True)}",
                )
            ),
        ),
        Field("", lambda row: 100 - legs["battery_percent"][row], decimals=0),
        blank,
        blank,
        time("depart_s"),
        time("arrive_s"),
        number("length_m", ("loaded", "empty"), 1000, 1),
        number("energy_wh", ("loaded",)),
        number("energy_wh", ("empty",)),
        number("energy_wh", ("wait", "charge")),
    ]
    if plan.summary["charged_wh"]:
        fields.append(number("charged_wh", ("charge",)))
    return [*fields, Field("", note)]


@cache
def _swatch(colour: str) -> QIcon:
    return _icon(lambda painter: painter.fillRect(4, 8, 24, 16, QColor(colour)))


@cache
def _state_icon(state: str) -> QIcon:
    """As on the map: solid when loaded and dashed when empty; a stop is a dot."""
    colour = QColor(STATE_COLOURS[state])

    def draw(painter: QPainter) -> None:
        painter.setPen(QPen(Qt.PenStyle.NoPen))
        painter.setBrush(colour)
        if state == "loaded":
            painter.drawRect(2, 12, 28, 8)
        elif state == "empty":
            for left in (2, 12, 22):
                painter.drawRect(left, 13, 7, 6)
        elif state == "wait":
            painter.drawEllipse(9, 9, 14, 14)
        else:
            painter.drawRect(6, 13, 20, 6)
            painter.drawRect(13, 6, 6, 20)

    return _icon(draw)


def _icon(draw: Callable[[QPainter], None]) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    draw(painter)
    painter.end()
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon
