"""The add-in for LibreOffice Calc.

A formula calls a Basic function, which keeps its name unchanged in a saved .xlsx where a UNO add-in would
not. Basic calls `component.py` in LibreOffice's own Python, which passes the call to `server.py` in ours.
"""
