import os
from pathlib import Path

import pytest


@pytest.fixture
def public_files():
    beside_checkout = Path(__file__).parents[2] / "shared" / "networks"
    folder = Path(os.getenv("HKWIDGETS_NETWORKS", beside_checkout))
    if not folder.is_dir():
        pytest.skip("the public network files are absent; HKWIDGETS_NETWORKS names their folder")
    return folder
