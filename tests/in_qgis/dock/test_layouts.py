import pytest
from qgis.core import QgsExpressionContext, QgsGeometry, QgsProject, QgsVectorLayerUtils
from qgis.PyQt.QtWidgets import QInputDialog, QMessageBox

from prt_planner_plugin.layers.compat import make_field
from prt_planner_plugin.layers.project_files import layer_file

from .small_town import CORNERS, LOOP, LOOP_WH, TRIPS, choose_town, memory_layer, run


def draw(layer, wkt, **values):
    """As the digitising tools do: with the layer's default values."""
    given = {layer.fields().indexOf(name): value for name, value in values.items()}
    assert layer.addFeature(
        QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(wkt), given, QgsExpressionContext())
    )


def test_a_new_layout_can_be_drawn_in_and_planned_before_its_edits_are_saved(dock, iface, tmp_path):
    dock.find("prtNewLayout").click()
    track, stations = dock.workspace.layers(dock.workspace.current)
    assert QgsProject.instance().snappingConfig().enabled()
    assert QgsProject.instance().topologicalEditing()
    assert (iface.active_layer, layer_file(track).is_file()) == (track, True)
    draw(track, LOOP, speed_limit=18)
    for name, (x, y) in CORNERS.items():
        draw(stations, f"POINT({x} {y})", name=name, **({"role": "depot"} if name == "A" else {}))
    (tmp_path / "trips.csv").write_text(TRIPS)
    dock.workspace.set_trips(file=tmp_path / "trips.csv")
    for name, value in {"method": "greedy", "wh_per_km": 100, "dwell_s": 0}.items():
        dock.workspace.set_value(name, value)
    summary = run(dock).summary
    assert summary["warnings"] == []
    assert summary["energy_wh"] == pytest.approx(LOOP_WH, rel=0.01)  # one-way, so round the loop
    assert summary["mean_ride_s"] == pytest.approx(200, rel=0.01)  # 1 km at 18 km/h


def test_a_duplicate_is_edited_without_touching_its_original(dock, tmp_path):
    choose_town(dock, tmp_path, trips="origin,destination,departure\nA,B,07:00\n")
    original = dock.workspace.current
    dock.find("prtDuplicateLayout").click()
    track, stations = dock.workspace.layers(dock.workspace.current)
    assert layer_file(track) != layer_file(stations)
    track.startEditing()
    draw(track, "LINESTRING(1000 0, 500 0.001, 0 0)", oneway="yes")
    assert track.commitChanges()
    assert run(dock).summary["energy_wh"] == pytest.approx(200, rel=0.01)
    dock.find("prtLayout").activated.emit(0)
    assert dock.workspace.current == original
    assert run(dock).summary["energy_wh"] == pytest.approx(LOOP_WH, rel=0.01)


def test_a_duplicate_keeps_a_doubled_fid_a_virtual_field_and_unsaved_edits(dock, tmp_path):
    rows = [(LOOP, "x", "yes"), ("LINESTRING(0 0, 5 5)", "x", "no")]
    track = memory_layer("LineString?crs=EPSG:3857&field=FID:string&field=oneway:string", "t", rows)
    track.addExpressionField("7", make_field("seven", "integer"))
    track.startEditing()
    track.changeAttributeValue(2, 1, "-1")
    choose_town(dock, tmp_path, track=track)
    dock.find("prtDuplicateLayout").click()
    copy, _ = dock.workspace.layers(dock.workspace.current)
    assert [one.attributes()[1:] for one in copy.getFeatures()] == [["x", "yes", 7], ["x", "-1", 7]]
    assert copy.fields().names()[1:] == ["FID", "oneway", "seven"]


def test_a_pinned_setting_and_the_depot_belong_to_one_layout(example):
    workspace, battery = example.workspace, example.find("prt_battery_kwh")
    battery.setValue(3)
    example.find("prt_battery_kwh_pin").click()
    battery.setValue(5)
    example.find("prt_speed_kmh").setValue(30)
    workspace.set_value("depot", ["X"])
    first, second = map(workspace.settings, workspace.layouts)
    assert (first.pod.battery_kwh, first.pod.speed_kmh, first.network.depot) == (5, 30, ("X",))
    assert (second.pod.battery_kwh, second.pod.speed_kmh, second.network.depot) == (3, 30, ())
    example.find("prt_battery_kwh_pin").click()
    assert battery.value() == 3


def test_layouts_are_added_renamed_and_removed(dock, iface, tmp_path, monkeypatch):
    choose_town(dock, tmp_path)
    dock.find("prtAddLayout").click()
    for name in ("LAYOUT 1", " ", "<b>a/b</b>: CON?"):
        monkeypatch.setattr(QInputDialog, "getText", lambda *_, name=name, **__: (name, True))
        dock.find("prtRenameLayout").click()
        assert bool(iface.shown()) == ("CON" not in name)
        iface.messageBar().clearWidgets()
    assert [layout.name for layout in dock.workspace.layouts] == ["Layout 1", "<b>a/b</b>: CON?"]
    choose_town(dock, tmp_path)
    run(dock)
    assert dock.workspace.choices.plan.name == "plan_b_a_b_b_CON_1.gpkg"

    count = QgsProject.instance().count()
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    dock.find("prtRemoveLayout").click()
    assert [layout.name for layout in dock.workspace.layouts] == ["Layout 1"]
    assert QgsProject.instance().count() == count
