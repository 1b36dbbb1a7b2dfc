import csv

import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from prt_planner_plugin.algorithms.provider import PrtPlannerProvider
from tests.files.command_line import rows_of
from tests.square_loop import ENERGY_WH, SETTINGS, write_loop


@pytest.fixture
def processing(qgis_processing, qgis_new_project):
    import processing

    provider = PrtPlannerProvider()
    assert QgsApplication.processingRegistry().addProvider(provider)
    yield processing
    QgsApplication.processingRegistry().removeProvider(provider)
    QgsProject.instance().clear()


@pytest.fixture
def parameters(tmp_path):
    values = write_loop(tmp_path) | SETTINGS | {"output": str(tmp_path / "plan.gpkg")}
    return {name.upper(): value for name, value in values.items()}


def test_plantours_gives_the_energy_worked_out_by_hand(processing, parameters):
    results = processing.run("prtplanner:plantours", parameters)
    assert results["ENERGY_WH"] == approx(ENERGY_WH, rel=1e-5)
    assert rows_of(results["OUTPUT"], "summary")[0]["energy_wh"] == results["ENERGY_WH"]


def test_the_toolbox_adds_styled_layers_from_a_temporary_output(processing, parameters):
    processing.runAndLoadResults("prtplanner:plantours", parameters | {"OUTPUT": "TEMPORARY_OUTPUT"})
    layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}
    assert layers["Stations"].featureCount() == 4
    assert layers["Stations"].labelsEnabled()


def test_trips_may_be_the_selected_rows_of_a_table(processing, parameters):
    table = QgsProject.instance().addMapLayer(QgsVectorLayer(parameters.pop("TRIPS"), "trips"))
    table.selectByExpression("origin = 'A'")
    selected = QgsProcessingFeatureSourceDefinition(table.id(), selectedFeaturesOnly=True)
    results = processing.run("prtplanner:plantours", parameters | {"TRIPS_LAYER": selected})
    assert (results["TRIPS_SERVED"], results["ENERGY_WH"]) == approx((1, 400), rel=1e-5)


@pytest.mark.parametrize("depots", ["D; A", ["D", "A"]])
def test_several_depots_may_be_given(processing, parameters, depots):
    results = processing.run("prtplanner:plantours", parameters | {"DEPOT": depots})
    assert [row["role"] for row in rows_of(results["OUTPUT"], "stations")] == ["depot"] * 2 + ["station"] * 2


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"BATTERY_KWH": "two"}, 'cannot be "two"'),
        ({"IDLE_W": -1}, "--idle-w"),
        ({"METHOD": "fast"}, "Choose one of"),
        ({"BATTERY_KWH": 0.01}, "larger battery"),
        ({"TRIPS": None}, "Choose either a trip file"),
        ({"OUTPUT": "/no/such/folder/plan.gpkg"}, "folder does not exist"),
    ],
)
def test_bad_input_gives_a_message_without_a_traceback(processing, parameters, tmp_path, changes, words):
    with pytest.raises(QgsProcessingException, match=words) as raised:
        processing.run("prtplanner:plantours", parameters | changes)
    assert "Traceback" not in str(raised.value)
    assert not (tmp_path / "plan.gpkg").exists()


def test_a_guideway_layer_that_does_not_open_is_not_dropped(processing, parameters):
    with pytest.raises(QgsProcessingException, match=r"GUIDEWAYS|nowhere"):
        processing.run(
            "prtplanner:plantours", parameters | {"GUIDEWAYS": [parameters["GUIDEWAYS"], "nowhere.shp"]}
        )


def test_cancelling_leaves_no_file(processing, parameters, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 90 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        processing.run("prtplanner:plantours", parameters, feedback=feedback)
    assert len(list(tmp_path.iterdir())) == 3


def test_a_plan_is_exported_and_reported(processing, parameters, tmp_path):
    plan = processing.run("prtplanner:plantours", parameters)["OUTPUT"]
    exported = processing.run(
        "prtplanner:exportplan", {"PLAN": plan, "TOUR": "1", "OUTPUT": f"{tmp_path}/out.shp"}
    )
    assert QgsVectorLayer(exported["OUTPUT"]).featureCount() == 1
    processing.run("prtplanner:planreport", {"PLAN": plan, "OUTPUT": f"{tmp_path}/report.pdf"})
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert not QgsProject.instance().mapLayers()


def test_the_matrix_and_the_check_run(processing, parameters, tmp_path):
    processing.run("prtplanner:stationmatrix", parameters | {"OUTPUT": f"{tmp_path}/matrix.csv"})
    with (tmp_path / "matrix.csv").open(encoding="utf-8-sig") as file:
        lengths = {row["origin"] + row["destination"]: float(row["length_m"]) for row in csv.DictReader(file)}
    assert lengths["BA"] == approx(3000, rel=1e-5)
    assert processing.run("prtplanner:checknetwork", parameters)["FINDINGS"] == 0


def test_trips_come_from_an_od_matrix(processing, tmp_path):
    (tmp_path / "od.csv").write_text(",A,B\nA,0,3\nB,1,0\n")
    values = {"OD": f"{tmp_path}/od.csv", "START": "07:00", "END": "09:00", "SPACING": "even"}
    assert (
        processing.run("prtplanner:generatetrips", values | {"OUTPUT": f"{tmp_path}/trips.csv"})["TRIPS"] == 8
    )


def test_every_algorithm_has_its_help_with_it(processing):
    algorithms = QgsApplication.processingRegistry().providerById("prtplanner").algorithms()
    assert len(algorithms) >= 6
    assert all(len(one.shortHelpString()) > 50 and not one.helpUrl() for one in algorithms)
