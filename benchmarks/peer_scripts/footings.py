"""Seconds a footing in groundhog, geofound and geolysis."""

import json
import warnings

import geofound
from geolysis.bearing_capacity.ubc import create_ubc_4_all_soils
from groundhog.general.soilprofile import SoilProfile
from groundhog.shallowfoundations.settlement import SettlementCalculation

from benchmarks.harness import seconds

warnings.simplefilter("ignore")
PROFILE = SoilProfile(
    {
        "Depth from [m]": [0.0, 2.0],
        "Depth to [m]": [2.0, 10.0],
        "Total unit weight [kN/m3]": [18.0, 19.0],
        "mv [1/kPa]": [0.8 / 22_000, 0.8 / 18_000],
        "S [-]": [1.0, 1.0],
    }
)


def gridded() -> SettlementCalculation:
    calculation = SettlementCalculation(PROFILE)
    calculation.calculate_initial_state(waterlevel=2.0)
    calculation.create_grid(dz=0.5)
    assert len(calculation.grid.elements) == 20
    return calculation


def settle(calculation: SettlementCalculation) -> None:
    calculation.set_foundation(2.4, "rectangular", 3.0)
    calculation.calculate_foundation_stress(270.0)
    calculation.calculate_mv()


def geolysis_capacity() -> object:
    return create_ubc_4_all_soils(30, 10, 18, 1.5, 2, 3, shape="rectangle").ultimate_bearing_capacity()


reused = gridded()
soil, footing = geofound.create_soil(30, 10_000, 18_000), geofound.create_foundation(3, 2, 1.5)
timings = {
    "groundhog_reused": seconds(lambda: settle(reused)),
    "groundhog_whole": seconds(lambda: settle(gridded())),
    "geofound": seconds(lambda: geofound.capacity_vesic_1975(soil, footing)),
    "geolysis": seconds(geolysis_capacity),
}
print(json.dumps(timings))
