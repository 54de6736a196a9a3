import pytest

# The ground of manual B's example 18. Its strength is made up.
GROUND = """
layers = [
  { thickness = 3.6, unit_weight = 18.5, submerged_unit_weight = 9, modulus = 15, friction_angle = 24, cohesion = 39 },
  { thickness = 1.7, unit_weight = 19.5, submerged_unit_weight = 9, modulus = 17, friction_angle = 22, cohesion = 28 },
  { thickness = 2.2, unit_weight = 20, submerged_unit_weight = 10.1, modulus = 32, friction_angle = 36, cohesion = 4 },
  { thickness = 30, unit_weight = 20, submerged_unit_weight = 10, modulus = 30, friction_angle = 36, cohesion = 1 },
]
defaults = { water_depth = 5.9, code = "snip", structure = "concrete_frame", depth = 2 }
"""


@pytest.fixture
def project(tmp_path):
    """Write a project on that ground, with any files beside it, and give its path."""

    def write(text, ground=GROUND, **files):
        for name, content in files.items():
            (tmp_path / f"{name}.csv").write_text(content, encoding="utf-8")
        (path := tmp_path / "project.toml").write_text(f"version = 1\n{ground}\n{text}", encoding="utf-8")
        return path

    return write
