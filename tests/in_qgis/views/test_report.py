"""The report, as a layout and as the PDF's text."""

import shutil
import subprocess
import unicodedata

import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsProject,
)

from prt_planner_plugin.core import libraries
from prt_planner_plugin.core.errors import Cancelled
from prt_planner_plugin.core.formatting.formats import Formats
from prt_planner_plugin.core.progress import Progress
from prt_planner_plugin.layers.report import build_report, export_pdf
from prt_planner_plugin.layers.report.pages import Pages
from prt_planner_plugin.layers.report.plan_report import chart_pictures
from prt_planner_plugin.layers.report.tables import add_facts, add_table
from tests.in_qgis.dock.waiting import wait_for_tasks

from .plans import AWKWARD, make_plan


@pytest.fixture(scope="module")
def charts(loop):
    return chart_pictures(loop[1], Formats())


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def words(layout):
    return " ".join(label.currentText() for label in items(layout, QgsLayoutItemLabel))


def pdf_text(path):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext, from poppler-utils")
    text = subprocess.run(
        ["pdftotext", "-layout", path, "-"], capture_output=True, check=True
    ).stdout.decode()
    # The font joins "fi" and "fl" into one sign each.
    return " ".join(unicodedata.normalize("NFKC", text).split())


def test_the_pdf_holds_figures_table_assumptions_and_limits_with_names_as_text(qgis_app, tmp_path):
    path, plan = make_plan(
        tmp_path, names=AWKWARD, station_fields={"berths": 0}, name="[% 2+2 %] $CURRENT_DATE"
    )
    project = QgsProject()
    export_pdf(build_report(project, path, plan), tmp_path / "report.pdf")
    text = pdf_text(tmp_path / "report.pdf")
    for expected in (
        "810 Wh",
        "1 1 2 07:58 08:13 8.0 300 500 10 81",
        "Flat energy rate 100 Wh/km",
        "Depot =1+1",
        "does not resolve conflicts at merges",
        "[% 2+2 %] $CURRENT_DATE",
        'The worst is "$x$ [% 1 %]"',
        "<b>x</b>",
        'O\'Hare "T5"',
    ):
        assert expected in text


def test_a_saved_layout_keeps_its_charts_and_maps(project, tmp_path, loop, charts):
    name = build_report(project, *loop, charts=charts).name()
    project.write(str(tmp_path / "town.qgz"))
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    layout = project.layoutManager().layoutByName(name)
    pictures = items(layout, QgsLayoutItemPicture)
    assert sorted(picture.id() for picture in pictures) == ["battery", "charging", "gantt", "pods"]
    assert all(picture.picturePath().startswith("base64:iVBOR") for picture in pictures)
    assert [layer.name() for layer in layout.itemById("flows").layers()] == ["Stations", "Flows", "Guideways"]
    assert len(items(layout, QgsLayoutItemLegend)) == len(items(layout, QgsLayoutItemMap)) == 5
    assert build_report(project, *loop, charts=charts).name() == f"{name} (2)"


@pytest.mark.parametrize("crs", [True, False])
def test_the_scale_bar_is_true(project, tmp_path, charts, crs):
    layout = build_report(project, *make_plan(tmp_path, crs=crs), charts=charts)
    for bar in items(layout, QgsLayoutItemScaleBar):
        shown = bar.linkedMap()
        metres_a_mm = shown.extent().width() / shown.rect().width()
        assert 1000 < shown.extent().height() < 1500
        # Labels and margins make the item wider than its two segments.
        assert 0 < bar.rect().width() - 2 * bar.unitsPerSegment() / metres_a_mm < 12


def test_no_row_of_a_long_table_is_lost_between_pages(project, tmp_path):
    pages = Pages(project, "Rows")
    add_facts(pages, [("Long", "word " * 60 + "last"), ("After", "first"), ("Other", "second")])
    add_table(pages, ["Name", "Value"], [[f"row{at}x", "1"] for at in range(150)], text_columns=1)
    export_pdf(pages.finish(), tmp_path / "rows.pdf")
    text = pdf_text(tmp_path / "rows.pdf")
    assert all(word in text for word in ("last", "first", "second", *(f"row{at}x" for at in range(150))))


def test_without_matplotlib_the_report_says_what_to_install(project, loop, monkeypatch):
    monkeypatch.setattr(libraries, "find_spec", lambda name: None)
    assert "matplotlib" in words(build_report(project, *loop))


def test_a_cancelled_pdf_leaves_no_file(project, tmp_path):
    pages, reported = Pages(project, "Two"), []
    pages.new_page()
    progress = Progress(lambda done, text: reported.append(done), lambda: bool(reported))
    with pytest.raises(Cancelled):
        export_pdf(pages.finish(), tmp_path / "report.pdf", progress=progress)
    assert not list(tmp_path.iterdir())


def test_the_button_writes_a_pdf_of_the_selected_tour_and_keeps_no_layout(panel, project, twelve, tmp_path):
    panel.show_plan(*twelve)
    panel.selection.select([8])
    panel.hand_on.report(tmp_path / "report.pdf")
    wait_for_tasks()
    assert not project.layoutManager().layouts()
    assert "Tour 8, pod 8" in pdf_text(tmp_path / "report.pdf")


def test_an_unwritable_report_gives_one_message(panel, iface, loop, tmp_path):
    panel.show_plan(*loop)
    panel.hand_on.report(tmp_path / "missing" / "report.pdf")
    wait_for_tasks()
    (message,) = iface.shown()
    assert "its folder does not exist" in message
