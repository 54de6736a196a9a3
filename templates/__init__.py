"""Documents: workbooks, templates and calculation reports."""
