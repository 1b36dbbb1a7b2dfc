"""No QGIS 4 is at hand, so every Qt name in the source is looked up in PyQt6 instead."""

import ast
import importlib
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from tools.translations import ROOT

# Qt 6 moved part of QtGui to QtOpenGL.
MODULES = ("QtCore", "QtGui", "QtOpenGL", "QtWidgets", "QtXml")
# Qt 6 moved these to QtGui, and QGIS still offers them in QtWidgets.
MOVED = {"QAction", "QActionGroup", "QShortcut"}


@cache
def member_names(binding):
    folder = Path(find_spec(binding).submodule_search_locations[0])
    trees = [ast.parse((folder / f"{module}.pyi").read_bytes()) for module in MODULES]
    return {node.name for tree in trees for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}


def missing_in_qt6(source):
    nodes = list(ast.walk(ast.parse(source)))
    missing, imported = [], {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt"):
            for alias in node.names:
                module = "PyQt6.QtGui" if alias.name in MOVED else node.module.replace("qgis.PyQt", "PyQt6")
                found = getattr(importlib.import_module(module), alias.name, None)
                imported[alias.asname or alias.name] = found
                missing += [alias.name] * (found is None)
    removed = member_names("PyQt5") - member_names("PyQt6")
    for node in nodes:
        if isinstance(node, ast.Attribute):
            root, *path = ast.unparse(node).split(".")
            if root in imported and all(map(str.isidentifier, path)) and not has_path(imported[root], path):
                missing.append(ast.unparse(node))
        # The class of an object is not known here, so its methods are checked by name.
        if isinstance(node, ast.Call) and imported and getattr(node.func, "attr", "") in removed:
            missing += [node.func.attr] * (not node.func.attr.isalpha() or not node.func.attr.islower())
    return missing


def has_path(found, path):
    return not path or (hasattr(found, path[0]) and has_path(getattr(found, path[0]), path[1:]))


def test_names_of_qt5_alone_are_noticed():
    source = (
        "from qgis.PyQt.QtCore import QRegExp, Qt\nQt.AlignLeft\nQt.AlignmentFlag.AlignLeft\ndialog.exec_()"
    )
    assert sorted(missing_in_qt6(source)) == ["QRegExp", "Qt.AlignLeft", "exec_"]


def test_every_qt_name_in_the_source_is_in_qt6():
    files = sorted((ROOT / "prt_planner_plugin").rglob("*.py"))
    found = {file.name: names for file in files if (names := missing_in_qt6(file.read_bytes()))}
    assert found == {}
