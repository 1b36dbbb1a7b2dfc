"""What `make demo` does inside QGIS."""

from .driver import Steps, Window


def plan_example(window: Window) -> Steps:
    window.arrange(1600, 900, (250, 530))
    yield window.settled()
    # Saved first, so that the example and its plan are written beside it.
    window.project.write(str(window.folder / "demo.qgz"))
    window.click("prtLoadExample")
    yield from window.plan()
    window.fold_inputs()
    window.iface.messageBar().clearWidgets()
    yield window.settled()
    window.save_picture("demo.png")
    if not window.project.write():
        raise OSError(window.project.error())
