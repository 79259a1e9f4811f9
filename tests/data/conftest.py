import io
import os
from pathlib import Path

import pytest

from hkwidgets.data import read_network


@pytest.fixture
def read():
    """Read text or bytes as if they were an uploaded file."""

    def read(content, name="net.txt", **keywords):
        file = io.BytesIO(content.encode() if isinstance(content, str) else content)
        file.name = name
        return read_network(file, **keywords)

    return read


@pytest.fixture
def public_files():
    beside_checkout = Path(__file__).parents[3] / "shared" / "networks"
    folder = Path(os.getenv("HKWIDGETS_NETWORKS", beside_checkout))
    if not folder.is_dir():
        pytest.skip("the public network files are absent; HKWIDGETS_NETWORKS names their folder")
    return folder
