"""Laboratory files: a summary sheet or an AGS4 file, read into named samples and the design values of strata."""

from .laboratory import Laboratory, read_lab

__all__ = ["Laboratory", "read_lab"]
