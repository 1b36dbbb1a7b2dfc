import pytest
from osgeo import gdal

from prt_planner_plugin.layers.writer import write_table
from tests.exports import Exports


class TestExportsInsideQgis(Exports):
    @pytest.fixture
    def writer(self):
        """QGIS tells GDAL to ignore a Shapefile's encoding. We write so, and read back as others would."""
        in_qgis = gdal.GetConfigOption("SHAPE_ENCODING")

        def write(*arguments, **named):
            gdal.SetConfigOption("SHAPE_ENCODING", "")
            write_table(*arguments, **named)
            gdal.SetConfigOption("SHAPE_ENCODING", None)

        yield write
        gdal.SetConfigOption("SHAPE_ENCODING", in_qgis)
