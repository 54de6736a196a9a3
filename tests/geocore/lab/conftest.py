import pytest

from geocore.lab import read_lab


@pytest.fixture
def read(tmp_path):
    """Read text as a laboratory's file."""

    def read_text(text, encoding="utf-8", name="sheet.csv", **options):
        (tmp_path / name).write_text(text, encoding=encoding)
        return read_lab(tmp_path / name, **options)

    return read_text
