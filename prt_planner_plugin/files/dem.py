"""A DEM file: through rasterio, which pip installs, or through GDAL's own bindings, which QGIS brings."""

from __future__ import annotations

from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.layout import Crs, Terrain
from ..core.libraries import require
from .crs import layer_crs
from .vector import existing_path

_NOT_PLACED = (0, 1, 0, 0, 0, 1)


def open_dem(source: str | Path) -> Terrain:
    path = existing_path(str(source))
    use_gdal = find_spec("rasterio") is None and find_spec("osgeo") is not None
    if not use_gdal:
        require("rasterio")
    try:
        terrain = _GdalDem(path) if use_gdal else _RasterioDem(path)
    except (OSError, IndexError) as error:
        raise _unreadable(path) from error
    if tuple(terrain.geotransform) == _NOT_PLACED:
        raise InputError(tr("The DEM {name} does not say where it lies. Georeference it.", name=path.name))
    return terrain


def _unreadable(path: Path) -> InputError:
    return InputError(tr("The DEM {name} cannot be read as a raster. Save it as a GeoTIFF.", name=path.name))


class _RasterioDem:
    def __init__(self, path: Path) -> None:
        import rasterio

        self._path = path
        self.name = path.name
        with rasterio.open(path) as raster:
            self.crs: Crs | None = layer_crs(raster.crs and raster.crs.to_wkt())
            self.unit: str = raster.units[0] or ""
            self.size: tuple[int, int] = (raster.width, raster.height)
            self.geotransform: Sequence[float] = raster.transform.to_gdal()

    def read(self, window: tuple[int, int, int, int], size: tuple[int, int]) -> np.ndarray:
        import rasterio
        from rasterio.windows import Window

        try:
            with rasterio.open(self._path) as raster:
                values = raster.read(1, window=Window(*window), out_shape=size[::-1], masked=True)
                return values.astype(float).filled(np.nan) * raster.scales[0] + raster.offsets[0]
        except OSError as error:
            raise _unreadable(self._path) from error


class _GdalDem:
    def __init__(self, path: Path) -> None:
        from osgeo import gdal

        self._path = path
        self.name = path.name
        # Whether GDAL raises or returns None is a global switch, which is not ours to set.
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            self._raster = gdal.Open(str(path))
        except RuntimeError as error:
            raise _unreadable(path) from error
        finally:
            gdal.PopErrorHandler()
        if self._raster is None or not self._raster.RasterCount:
            raise _unreadable(path)
        self.crs: Crs | None = layer_crs(self._raster.GetProjection())
        self.unit: str = self._raster.GetRasterBand(1).GetUnitType()
        self.size: tuple[int, int] = (self._raster.RasterXSize, self._raster.RasterYSize)
        self.geotransform: Sequence[float] = self._raster.GetGeoTransform()

    def read(self, window: tuple[int, int, int, int], size: tuple[int, int]) -> np.ndarray:
        from osgeo import gdal

        band = self._raster.GetRasterBand(1)
        try:
            data = band.ReadRaster(*window, *size, gdal.GDT_Float64)
            valid = band.GetMaskBand().ReadRaster(*window, *size, gdal.GDT_Byte)
        except RuntimeError as error:
            raise _unreadable(self._path) from error
        if data is None or valid is None:
            raise _unreadable(self._path)
        values = np.where(np.frombuffer(valid, np.uint8), np.frombuffer(data), np.nan).reshape(size[::-1])
        return values * (band.GetScale() or 1) + (band.GetOffset() or 0)
