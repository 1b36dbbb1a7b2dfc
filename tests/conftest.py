import os
from importlib.util import find_spec

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.exports", "tests.real_maps")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

collect_ignore = []
if find_spec("qgis") is None:
    if os.environ.get("CI") and not os.environ.get("PRT_WITHOUT_QGIS"):
        raise RuntimeError("QGIS is missing, and CI may not skip the tests that need it.")
    collect_ignore.append("in_qgis")
