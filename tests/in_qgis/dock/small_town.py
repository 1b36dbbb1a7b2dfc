"""A 1 km square loop with a station at each corner, and how a user picks it in the dock."""

from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer

from .waiting import wait_for_tasks

CORNERS = {"A": (0, 0), "B": (1000, 0), "C": (1000, 1000), "D": (0, 1000)}
LOOP = "LINESTRING(0 0, 1000 0, 1000 1000, 0 1000, 0 0)"
TRIPS = "origin,destination,departure\nA,B,07:00\nB,C,07:10\n"
# The loop once round at 100 Wh/km, whether a pod serves one of these trips or both.
LOOP_WH = 400


def memory_layer(definition, name, rows):
    layer = QgsVectorLayer(definition, name, "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeatures([feature])[0]
    QgsProject.instance().addMapLayer(layer)
    return layer


def track_layer(*lines):
    # Near its origin Web Mercator's metres are true ones to within 0.7%.
    return memory_layer(
        "LineString?crs=EPSG:3857&field=oneway:string", "track", [(line, "yes") for line in lines or [LOOP]]
    )


def station_layer(depot="A"):
    rows = [(f"POINT({x} {y})", name, "depot" if name == depot else "") for name, (x, y) in CORNERS.items()]
    return memory_layer("Point?crs=EPSG:3857&field=name:string&field=role:string", "stops", rows)


def pick(box, layer):
    box.setCurrentIndex(0)
    box.setLayer(layer)
    box.activated.emit(box.currentIndex())


def choose_town(dock, folder, track=None, stations=None, trips=TRIPS):
    pick(dock.find("prtGuideways"), track if track is not None else track_layer())
    pick(dock.find("prtStations"), stations if stations is not None else station_layer())
    (folder / "trips.csv").write_text(trips, encoding="utf-8")
    dock.workspace.set_trips(file=folder / "trips.csv")
    dock.workspace.set_value("method", "greedy")
    dock.workspace.set_value("wh_per_km", 100)


def run(dock):
    dock.find("prtRun").click()
    wait_for_tasks()
    return dock.planner.plan


def unfold(dock):
    for more in dock.inputs.findChildren(type(dock.find("prtMore")), "prtMore"):
        more.setChecked(True)
