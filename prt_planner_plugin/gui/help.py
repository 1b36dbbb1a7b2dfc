"""Shows the manual that ships with the plugin, with no need for a network."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QDesktopServices,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser, QWidget

from ..core.i18n import tr
from ..core.resources import ROOT

_MARGIN_PX = 16


class HelpWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("prtHelpWindow")
        self.setWindowTitle(tr("PRT Planner help"))
        self.resize(1000, 660)
        docs = sorted((ROOT / "docs").glob("*.md"), key=lambda page: (page.stem != "tutorial", page.stem))
        self._pages = [ROOT / "README.md", *docs]
        self.browser = _PageBrowser()
        self._list = QListWidget()
        self._list.setFixedWidth(220)
        self._list.setWordWrap(True)
        self._list.setSpacing(2)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.addItems([_title(page) for page in self._pages])
        self._list.currentRowChanged.connect(lambda row: self.browser.show_page(self._pages[row]))
        self.browser.anchorClicked.connect(self._follow)
        row = QHBoxLayout(self)
        row.addWidget(self._list)
        row.addWidget(self.browser)
        self._list.setCurrentRow(0)

    def _follow(self, link: QUrl) -> None:
        if not link.isRelative():
            QDesktopServices.openUrl(link)
            return
        target = (self.browser.page.parent / link.path()).resolve() if link.path() else self.browser.page
        if target in self._pages:
            self._list.setCurrentRow(self._pages.index(target))
            self.browser.show_heading(link.fragment())
        elif target.exists():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(target)))


class _PageBrowser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.page = ROOT
        self.setOpenLinks(False)

    def show_page(self, page: Path) -> None:
        self.page = page
        self.setMarkdown(page.read_text(encoding="utf-8"))
        self.document().setDocumentMargin(_MARGIN_PX)
        for block in self._blocks():
            if block.blockFormat().headingLevel():
                spacing = block.blockFormat()
                spacing.setTopMargin(_MARGIN_PX)
                spacing.setBottomMargin(_MARGIN_PX / 2)
                QTextCursor(block).setBlockFormat(spacing)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                style = frame.format()
                style.setBorderCollapse(True)
                style.setCellPadding(4)
                frame.setFormat(style)
        self._fit_pictures()

    def show_heading(self, anchor: str) -> None:
        """Anchors are made from headings as Markdown's web viewers make them."""
        for block in self._blocks():
            slug = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and slug == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(int(top))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _blocks(self) -> Iterator[QTextBlock]:
        return map(self.document().findBlockByNumber, range(self.document().blockCount()))

    def _fit_pictures(self) -> None:
        """Qt would show them at full size, and look for them in the working folder."""
        document, ratio = self.document(), self.devicePixelRatioF()
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 3 * _MARGIN_PX
        names = {one.toImageFormat().name() for one in document.allFormats() if one.isImageFormat()}
        for name in names:
            picture = QImage(str(self.page.parent / name))
            if picture.width() > room > 0:
                picture = picture.scaledToWidth(int(room * ratio), Qt.TransformationMode.SmoothTransformation)
                picture.setDevicePixelRatio(ratio)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        document.markContentsDirty(0, document.characterCount())


def _title(page: Path) -> str:
    heading = re.search(r"^# (.+)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return heading[1].replace("`", "") if heading else page.stem
