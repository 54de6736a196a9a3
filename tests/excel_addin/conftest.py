from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest

from tests.excel_addin import windows


@pytest.fixture(scope="session")
def on_windows():
    """Run a function of `windows` in the process where xlwings believes that it is on Windows."""
    with ProcessPoolExecutor(1, get_context("spawn"), windows.start) as process:
        yield lambda function, *arguments: process.submit(function, *arguments).result()
