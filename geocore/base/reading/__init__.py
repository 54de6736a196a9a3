"""The one reader of users' tables: bytes to cells, cells to headers, and rows to checked values."""
