"""The add-in for Excel on Windows: VBA wrappers in an .xlam that reach Python through xlwings."""
