from tests.interface import current, recorded


def test_nothing_promised_has_gone_or_changed():
    assert recorded() - current() == set()


def test_everything_public_is_recorded():
    assert current() - recorded() == set(), "Run: python -m tests.interface"
