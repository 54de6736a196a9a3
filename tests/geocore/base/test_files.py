import subprocess
import sys

import pytest

from geocore import GeocoreError
from geocore.base.files import replacing, write_bytes


@pytest.fixture
def old(tmp_path):
    (path := tmp_path / "report.html").write_text("old")
    return path


def test_interrupted_write_leaves_the_old_file_and_no_other(old):
    with pytest.raises(KeyboardInterrupt), replacing(old) as scratch:
        scratch.write_text("half of the n")
        raise KeyboardInterrupt
    assert [(path, path.read_text()) for path in old.parent.iterdir()] == [(old, "old")]


def test_process_that_dies_while_writing_leaves_the_old_file(old):
    script = (
        "import os, sys, pathlib\n"
        "from geocore.base.files import replacing\n"
        "with replacing(pathlib.Path(sys.argv[1])) as scratch:\n"
        "    scratch.write_text('half of the n')\n"
        "    os._exit(9)\n"
    )
    assert subprocess.run([sys.executable, "-c", script, old], check=False).returncode == 9
    assert old.read_text() == "old"


def test_an_input_is_never_replaced_under_another_name(old):
    with pytest.raises(GeocoreError, match="one of the inputs"):
        write_bytes(old.parent / ".." / old.parent.name / old.name, b"new", inputs=[old])
    assert old.read_text() == "old"


def test_read_only_file_and_missing_folder_are_named(old):
    old.chmod(0o444)
    with pytest.raises(GeocoreError, match="read-only"):
        write_bytes(old, b"new")
    with pytest.raises(GeocoreError, match=r"folder .*nowhere does not exist"):
        write_bytes(old.parent / "nowhere" / "a.csv", b"new")
