import io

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
