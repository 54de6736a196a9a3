"""Editing a user's workbook in place: filling its cells and recalculating its formulas."""
