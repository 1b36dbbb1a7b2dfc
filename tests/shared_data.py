"""Public maps and benchmark instances, read in place from a folder beside the checkout."""

import os
from pathlib import Path

import pytest

SHARED = Path(os.environ.get("PRT_SHARED", Path(__file__).resolve().parents[2] / "shared"))


def shared(relative):
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs {relative} from the shared data, which is not part of this repository")
    return path
