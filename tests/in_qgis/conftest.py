import pytest


@pytest.fixture(autouse=True, scope="session")
def still_canvas(qgis_canvas):
    """QGIS ends its canvas's drawing before it clears a project. The stand-in would draw deleted layers.

    Tests of what is drawn render for themselves, or drive the real window.
    """
    qgis_canvas.setRenderFlag(False)
