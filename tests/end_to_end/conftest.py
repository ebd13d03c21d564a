import pytest


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder, which is also the temporary one."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    return tmp_path
