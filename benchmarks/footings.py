"""Settlement and bearing, singly and as arrays, beside groundhog, geofound and geolysis."""

from collections.abc import Iterator

import numpy as np

import geocore

from .harness import Ratio, duration, run_peer, seconds

LAYERS = [
    ["thickness", "unit_weight", "submerged_unit_weight", "modulus"],
    [4, 18, 9.81, 22],
    [20, 19, 9.48, 18],
]


def measure() -> Iterator[Ratio]:
    peers = run_peer("footings")
    draw = np.random.default_rng(1).uniform

    def against(what: str, peer: str, ours: float, aim: float) -> Ratio:
        return Ratio(
            what, peers[peer] / ours, f"{duration(ours)} against {duration(peers[peer])}", at_least=aim
        )

    count = 10_000
    width, depth, pressure = draw(1, 4, count), draw(1, 3, count), draw(150, 400, count)
    many = seconds(lambda: geocore.settlement(LAYERS, width, depth, pressure, 1.25 * width, 2.7)) / count
    yield against(
        "`settlement`, 10,000 footings: times faster than groundhog, grid reused",
        "groundhog_reused",
        many,
        200,
    )
    single = seconds(lambda: geocore.settlement(LAYERS, 2.4, 2, 305.56, 3, 2.7))
    yield against(
        "`settlement`, one call: times faster than groundhog's whole run", "groundhog_whole", single, 50
    )

    count = 100_000
    width, depth, angle, cohesion = (
        draw(low, high, count) for low, high in ((1, 4), (1, 3), (10, 40), (1, 40))
    )
    length = 1.5 * width
    for name, array_call, single_call in (
        (
            "design_resistance",
            lambda: geocore.design_resistance(width, depth, angle, cohesion, 18),
            lambda: geocore.design_resistance(2, 1.5, 30, 10, 18),
        ),
        (
            "ultimate_capacity",
            lambda: geocore.ultimate_capacity(width, length, depth, angle, cohesion, 18, method="vesic"),
            lambda: geocore.ultimate_capacity(2, 3, 1.5, 30, 10, 18, method="vesic"),
        ),
    ):
        yield against(
            f"`{name}`, 100,000 cases: times faster than geofound",
            "geofound",
            seconds(array_call) / count,
            100,
        )
        yield against(f"`{name}`, one call: times faster than geolysis", "geolysis", seconds(single_call), 1)
