"""List what is wrong with a network, worst first, and how to mend it."""

from argparse import ArgumentParser, Namespace

from ..core.i18n import tr
from ..core.progress import Progress
from ..core.settings.network import NetworkSettings
from ..core.settings.pod import PodSettings
from ..core.settings.search import SearchSettings
from ..core.settings.trips import TripSettings
from ..core.strictness import refuse_faults
from . import options
from .console import Outcome

_MOST_PRINTED = 40


def add_arguments(parser: ArgumentParser) -> None:
    options.add_layout(parser)
    options.add_trips(parser, required=False)
    parser.add_argument("--out", metavar="FINDINGS.gpkg", help="Also write the findings as a point layer.")
    options.add_settings(parser, [NetworkSettings, TripSettings, PodSettings])
    options.add_settings(parser, [SearchSettings], only=["strict"])


def run(arguments: Namespace, progress: Progress) -> Outcome:
    from ..core.network.findings import check_network
    from ..core.plan.store import save_tables
    from ..files.writer import write_table

    settings, layout = options.settings_of(arguments), options.layout_of(arguments)
    trips = options.trips_of(arguments, settings, progress.part(0, 0.1)) if arguments.trips else None
    findings = check_network(layout, settings, trips, progress.part(0.1, 1))
    if arguments.out:
        crs_wkt = layout.crs.wkt if layout.crs else None
        save_tables([findings], crs_wkt, arguments.out, write_table, options.input_files(arguments))
    rows = list(findings.rows())
    if settings.search.strict:
        refuse_faults([f"{row['message']} {row['remedy']}" for row in rows if row["severity"] != "note"])
    lines = [
        f"{row['rank']}. {row['severity']}, {row['kind']}: {row['message']} {row['remedy']}"
        for row in rows
        if row["severity"] == "error" or row["rank"] <= _MOST_PRINTED
    ]
    if len(lines) < len(rows):
        lines.append(
            tr("Further findings: {count}. --out and --json give all.", count=len(rows) - len(lines))
        )
    return Outcome({"findings": rows}, "\n".join(lines) or tr("The network check found nothing."))
