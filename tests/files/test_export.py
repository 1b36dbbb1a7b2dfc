import pytest

from prt_planner_plugin.files.writer import write_table
from tests.exports import Exports


class TestExportsOutsideQgis(Exports):
    @pytest.fixture
    def writer(self):
        return write_table
