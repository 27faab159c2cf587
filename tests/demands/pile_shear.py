"""The shear of cast-in-place piles by the ウルボン guideline. Forces are in kN and sizes in mm."""

import math

from ..support import solve
from . import worked


class Guideline:
    """`fs` is the concrete's long-term allowable stress, and `fc` its strength in the ultimate formulas."""

    def __init__(self, diameter, *, fs, fc, bar_depth, leg, pitch, square=False):
        self.fs, self.fc, self.bar_depth = fs, fc, bar_depth
        self.area = math.pi * diameter**2 / 4
        self.height = math.sqrt(self.area) if square else diameter
        self.b = self.area / self.height
        self.d = self.height - bar_depth
        self.j = 0.875 * self.d
        self.pw = 2 * leg / (self.b * pitch) * math.pi / 4
        self.long = 0.75 * fs * self.area / 1000

    def short(self, hoop_stress=585):
        return self.b * self.j * (1.5 * self.fs + hoop_stress / 2 * max(self.pw - 0.001, 0)) / 1000

    def arakawa(self, count, bar, axial, span):
        pt = 100 * (count / 4 + 1) * bar / (self.b * self.d)
        concrete = 0.053 * pt**0.23 * (18 + self.fc) / (min(max(span, 1), 3) + 0.12)
        stress = concrete + 0.846 * math.sqrt(1275 * self.pw) + 0.1 * 1000 * axial / self.area
        return stress * self.b * self.j / 1000

    def plastic(self, length):
        effective, truss = (0.7 - self.fc / 200) * self.fc, 1275 * self.pw
        assert truss < effective / 3
        k1 = (math.hypot(length / self.height, 1) - length / self.height) / 2
        arch = k1 * (1 - 3 * truss / effective) * self.b * self.height * effective
        return (self.b * (self.height - 2 * self.bar_depth) * truss + arch) / 1000


ITEM = {"type": "pile_shear", "diameter": 1200, "fc": 27, "bars": "20-D29", "bar_grade": "SD345", "bar_depth": 140}
ITEM |= {"hoops": "U12.6@110", "forces": {"long": {"shear": 230}, "short": {"shear": 1170}}}


@worked
def by_arakawa_under_slurry():
    pile = Guideline(1200, fs=0.75 * 0.76, fc=0.9 * 27, bar_depth=140, leg=124.7, pitch=110)
    ultimate = {"formula": "arakawa", "shear": 1930, "axial": 2600, "shear_span_ratio": 1.7, "bond_length": 1300}
    return solve(ITEM | {"ultimate": ultimate}), {
        "hoop_ratio": (0.1, 100 * pile.pw),
        "hoop_pitch": (110, 150),
        "long.shear_force": (230, pile.long),
        "short.shear_force": (1170, pile.short()),
        "ultimate_shear": (1930, pile.arakawa(20, 642.4, 2600, 1.7)),
        "bar_bond": (29 * 1.25 * 345 / (4 * 1300), 5),
    }


@worked
def by_plasticity_in_a_later_revision():
    pile = Guideline(1200, fs=0.75 * 0.76, fc=27, bar_depth=140, leg=124.7, pitch=110, square=True)
    ultimate = {"formula": "plastic", "shear": 2710, "arch_length": 4100, "bond_length": 610}
    item = ITEM | {"placing": "dry", "bar_grade": "SD390", "ultimate": ultimate | {"upper_strength_factor": 1.17}}
    return solve(item | {"revision": {"name": "-06", "allowable_stress": 590, "section": "square"}}), {
        "hoop_ratio": (0.1, 100 * pile.pw),
        "short.shear_force": (1170, pile.short(590)),
        "ultimate_shear": (2710, pile.plastic(4100)),
        "bar_bond": (29 * 1.17 * 390 / (4 * 610), 5),
    }


@worked
def ordinary_hoops_add_nothing():
    long = 0.75 * 0.57 * math.pi * 600**2 / 1000
    return solve(ITEM | {"hoops": "D13@150"}), {
        "long.shear_force": (230, long),
        "short.shear_force": (1170, 1.5 * long),
        "hoop_size": (13, 13),
        "hoop_pitch": (150, 150),
        "cover": (60, 140 - 14.5 - 13),
        "bar_spacing": (43.5, 920 * math.sin(math.pi / 20) - 29),
    }


@worked
def neither_hoops_nor_forces():
    item = solve({"type": "pile_shear", "diameter": 1200, "fc": 27, "bar_depth": 140})
    return item, {"hoops": "unchecked", "long.shear_force": "unchecked", "short.shear_force": "unchecked"}


@worked
def concrete_too_strong_for_the_guideline():
    return solve(ITEM | {"fc": 48}), {"ulbon_concrete": "out_of_scope"}


@worked
def thin_hoops_and_bars_far_down_a_small_pile():
    item = ITEM | {"diameter": 1000, "bars": "60-D16", "hoops": "D10@310", "below_head": 5}
    return solve(item), {
        "hoop_size": (10, 10),
        "hoop_pitch": (310, 300),
        "bar_spacing": (25, 720 * math.sin(math.pi / 60) - 16),
    }


@worked
def more_hoops_than_were_tested():
    ultimate = {"formula": "arakawa", "shear": 1930, "axial": 2600, "shear_span_ratio": 1.7, "bond_length": 1300}
    pile = Guideline(1200, fs=0.75 * 0.76, fc=0.9 * 27, bar_depth=140, leg=213.8, pitch=50)
    provided, pile.pw = pile.pw, 0.004
    short, pile.pw = pile.short(), 0.003
    return solve(ITEM | {"hoops": "U17@50", "ultimate": ultimate}), {
        "hoop_ratio": (0.1, 100 * provided),
        "short.shear_force": (1170, short),
        "ultimate_shear": (1930, pile.arakawa(20, 642.4, 2600, 1.7)),
        "cover": (60, 140 - 14.5 - 16.5),
    }


@worked
def shears_out_of_order_and_a_pull():
    ultimate = {"formula": "plastic", "shear": 229, "axial": -1, "arch_length": 4100, "bond_length": 1300}
    item = ITEM | {"forces": {"long": {"shear": 230}, "short": {"shear": 229}}, "ultimate": ultimate}
    return solve(item), dict.fromkeys(("shear_order", "ultimate_shear_input", "ultimate_under_tension"), "unchecked")
