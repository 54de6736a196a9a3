import pytest


@pytest.fixture(autouse=True)
def state(tmp_path, monkeypatch):
    """Each test has its own state folder and working folder, and a terminal with colours."""
    monkeypatch.setenv("GEOCORE_STATE", str(tmp_path / "state"))
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "state"
