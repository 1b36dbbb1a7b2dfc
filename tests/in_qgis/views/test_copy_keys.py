import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QMainWindow

from prt_planner_plugin.gui.compare.table import ComparisonTable
from prt_planner_plugin.gui.results.table_view import TableView


@pytest.mark.parametrize("kind", [TableView, ComparisonTable])
def test_a_table_with_the_focus_takes_the_copy_keys_from_its_window(qgis_app, kind):
    window, table, taken = QMainWindow(), kind(), []
    table.as_text = lambda: "rows"
    window.setCentralWidget(table)
    for keys in ("Ctrl+C", "Ctrl+V"):
        action = QAction(window, shortcut=QKeySequence(keys))
        action.triggered.connect(lambda _, keys=keys: taken.append(keys))
        window.addAction(action)
    window.show()
    QApplication.setActiveWindow(window)
    table.setFocus()
    QApplication.clipboard().setText("")
    for key in (Qt.Key.Key_C, Qt.Key.Key_V):
        QTest.keyClick(table, key, Qt.KeyboardModifier.ControlModifier)
    window.close()
    assert (QApplication.clipboard().text(), taken) == ("rows", ["Ctrl+V"])
