"""Styles of a difference map: track, flows and stations that were added, removed or kept."""

from prt_planner_plugin.charts.palette import GREEN, INDIGO, INK, PINK, VERMILION
from prt_planner_plugin.layers.styles import WIDEST_FLOW

from .network import TRACK, WIDEST_BAND_MM, flow_labels, station_labels, station_symbol
from .symbols import WHITE, Style, dot, driven, line, marker, rules, stroke, variable_or

KEPT, ADDED, REMOVED = (f"\"change\" = '{change}'" for change in ("kept", "added", "removed"))


def track_changes():
    renderer = rules(
        ("Shared track", KEPT, line(stroke(TRACK, 0.35))),
        ("Track removed", REMOVED, line(stroke(WHITE, 1.1), stroke(INK, 0.7, dashed=True))),
        ("Track added", ADDED, line(stroke(WHITE, 1.5), stroke(GREEN, 1.1))),
    )
    return Style("LineString", renderer)


def flow_changes():
    widest = variable_or(WIDEST_FLOW, 'maximum(max("pods", "baseline_pods"))')
    width = f'max(abs("pods_change") * {WIDEST_BAND_MM} / max({widest}, 1), 0.15)'
    # Clear of the bold line of track that only one layout has.
    start = 'if("pods" = 0 OR "baseline_pods" = 0, 0.75, 0.25)'

    def band(colour):
        return line(driven(stroke(colour, 1.6, cap="flat"), width=width, offset=f"{start} + {width} / 2"))

    renderer = rules(
        ("Fewer pods", '"pods_change" < 0', band(INDIGO)), ("More pods", '"pods_change" > 0', band(VERMILION))
    )
    text = "if(\"pods_change\" > 0, '+', '−') || format_number(nullif(abs(\"pods_change\"), 0), 0)"
    return Style("LineString", renderer, flow_labels(text, f"{start} + {width} + 0.4"))


def station_changes():
    renderer = rules(
        ("Station", KEPT, station_symbol()),
        ("Station removed", REMOVED, marker(dot("cross_fill", PINK, 4.2, INK, 0.2))),
        ("Station added", ADDED, marker(dot("circle", WHITE, 4.8), dot("circle", GREEN, 3.8, INK, 0.4))),
    )
    renderer.rootRule().children()[1].symbol().setAngle(45)
    return Style("Point", renderer, station_labels('"name"', is_depot=f"NOT ({KEPT})"))


STYLES = {one.__name__: one for one in (track_changes, flow_changes, station_changes)}
