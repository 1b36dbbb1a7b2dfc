"""The selected tours: one selection that table, map and charts all follow and may change."""

from collections.abc import Iterable

from qgis.PyQt.QtCore import QObject, pyqtSignal


class TourSelection(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.tour_ids: tuple[int, ...] = ()

    def select(self, tour_ids: Iterable[int]) -> None:
        ordered = tuple(sorted({int(tour_id) for tour_id in tour_ids}))
        if ordered != self.tour_ids:
            self.tour_ids = ordered
            self.changed.emit()

    def toggle(self, tour_ids: Iterable[int]) -> None:
        self.select(set(self.tour_ids) ^ set(tour_ids))
