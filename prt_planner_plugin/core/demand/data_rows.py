"""Tells a trip table's rows of data from its comments, and evens out their lengths."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..i18n import tr
from .cells import Row, cell_at, is_blank, is_comment
from .columns import Columns
from .moments import read_moment
from .numbers import is_number
from .sheet import Sheet
from .text_file import SPACE


@dataclass
class DataRows:
    """Yields rows at least as wide as the header, and notes those that were not in order."""

    sheet: Sheet
    columns: Columns
    commented_out: list[int] = field(default_factory=list)
    too_wide: list[int] = field(default_factory=list)
    split_times: list[int] = field(default_factory=list)  # a decimal comma may have cut the departure in two

    def __iter__(self) -> Iterator[Row]:
        header = self.columns.header
        width, first_title = len(header.titles), header.titles[0]
        departure = self.columns.chosen["departure_column"]
        hash_is_data = self._hash_is_data()
        for number, cells in self.sheet.rows():
            if number <= header.row:
                continue
            if is_comment(cells) and header.row + (self.sheet.separator is not None):
                is_trip = _is_departure(cell_at(cells, departure))
                if not (is_trip and hash_is_data and cells[0].lstrip()[1:2].strip()):
                    self.commented_out += [number] * is_trip
                    continue
            if cells[0] == first_title and [cell.strip() for cell in cells[:width]] == header.titles:
                continue  # files joined end to end repeat their header
            if len(cells) < width:
                cells = [*cells, *[""] * (width - len(cells))]
            elif len(cells) > width and not is_blank(cells[width:]):
                cells = self._narrowed(number, cells)
            yield number, cells

    def warnings(self) -> list[str]:
        warnings = []
        if self.commented_out:
            warnings.append(
                tr(
                    "{name}, row {row}: this looks like a trip, but is marked as a comment and was left out."
                    " Such rows: {count}.",
                    name=self.sheet.name,
                    row=self.commented_out[0],
                    count=len(self.commented_out),
                )
            )
        if self.too_wide:
            warnings.append(
                tr(
                    "{name}, row {row}: there are more cells than headers. Put values that hold the separator"
                    " in quotation marks. Such rows: {count}.",
                    name=self.sheet.name,
                    row=self.too_wide[0],
                    count=len(self.too_wide),
                )
            )
        return warnings

    def _hash_is_data(self) -> bool:
        """Whether "#12" in the first column is an id or a station, rather than a row switched off."""
        sample = self.columns.header.sample
        stations = [self.columns.chosen.get(end) for end in ("origin_column", "destination_column")]
        return 0 in stations or 2 * sum(is_comment(cells) for _, cells in sample) > len(sample)

    def _narrowed(self, number: int, cells: Sequence[str]) -> Sequence[str]:
        width, at = len(self.columns.header.titles), self.columns.chosen["departure_column"]
        cells = list(cells)
        if self.sheet.separator == SPACE:
            # The spaces inside "2026-03-02 7:30 PM" do not part columns.
            for pieces in range(min(len(cells) - width, 4) + 1, 1, -1):
                if read_moment(joined := " ".join(cells[at : at + pieces])):
                    cells[at : at + pieces] = [joined]
                    break
        if len(cells) > width:
            self.too_wide.append(number)
            cut = self.sheet.separator == "," and cells[at + 1].isdecimal()
            if (cut or self.sheet.separator == SPACE) and is_number(cells[at].strip()):
                self.split_times.append(number)
        return cells


def _is_departure(text: str) -> bool:
    return is_number(text) or read_moment(text) is not None
