"""Rolled sections, and their checks by the allowable stresses of temporary works."""

import re
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from ..calc import (
    GEOMETRY,
    About,
    Criterion,
    Expr,
    Model,
    Problem,
    Quantity,
    Sheet,
    Symbol,
    Value,
    decide,
    refusal,
    size,
    sqrt,
)
from ..calc.fields import normal
from ..standards import temporary_works as guide
from ..standards.notice111_1978 import TONNES

BENDING_STRESS = Criterion("bending_stress", "section")
SHEAR_STRESS = Criterion("shear_stress", "shear")
EULER_STRESS = Criterion("euler_stress", "buckling")
STABILITY = Criterion("stability", "buckling")
EDGE_STRESS = Criterion("edge_stress", "section")
SECTION_PROPERTIES = Criterion("section_properties", "input", numeric=False)

AREA = Symbol("A", "断面積", "cm2")
INERTIA = Symbol("I_x", "強軸の断面二次モーメント", "cm4", 0)
WEAK_INERTIA = Symbol("I_y", "弱軸の断面二次モーメント", "cm4", 0)
HEIGHT = Symbol("H_s", "断面のせい", "mm", 0)
WIDTH = Symbol("b", "フランジ幅", "mm", 0)
WEB = Symbol("t_w", "ウェブの厚さ", "mm", 1)
FLANGE = Symbol("t_f", "フランジの厚さ", "mm", 1)
MODULUS = Symbol("Z", "断面係数", "cm3", 0)
WEB_AREA = Symbol("A_w", "ウェブの断面積", "cm2")
TAU = Symbol("τ", "せん断応力度", "N/mm2", 1)
UNIT_WEIGHT = Symbol("γ_s", "鋼の単位体積重量", "kN/m3", 1)

YOUNG = Value(guide.young, guide.YOUNG)

_MM_PER_CM = 10


@dataclass(frozen=True)
class Part:
    """A member of the structure: `key` leads the keys of its checks, and `label` their labels."""

    key: str
    label: str


class Section(Model):
    name: Annotated[str, About("断面の名前"), Field(min_length=1, max_length=30)]
    height: Annotated[float, Quantity("せい", "mm", 30, 3000)]
    width: Annotated[float, Quantity("フランジ幅", "mm", 30, 1000)]
    web: Annotated[float, size("ウェブの厚さ", "mm", 100)]
    flange: Annotated[float, size("フランジの厚さ", "mm", 100)]
    area: Annotated[float, size("断面積", "cm2", 5000)]
    inertia: Annotated[float, size("強軸の断面二次モーメント", "cm4", 1e8)]
    weak_inertia: Annotated[float, size("最小の断面二次モーメント", "cm4", 1e8)]

    def faults(self) -> list[Problem]:
        # No section is stiffer than one with all its area at its edges.
        stiffest = self.area * (self.height / _MM_PER_CM / 2) ** 2
        if 2 * self.flange < self.height and self.weak_inertia <= self.inertia <= stiffest:
            return []
        return [Problem("断面の寸法と断面性能が合いません。", "単位（mm、cm²、cm⁴）を確かめてください。")]


class Member:
    """A section of a grade of steel, as printed values. One that is not `listed` in the table is the user's."""

    def __init__(self, section: Section, steel: guide.Steel, *, listed: bool) -> None:
        self.listed = listed
        self.section = section
        self.steel = steel
        self.height = Value(HEIGHT, section.height, exact=True)
        self.width = Value(WIDTH, section.width, exact=True)
        self.web = Value(WEB, section.web, exact=True)
        self.flange = Value(FLANGE, section.flange, exact=True)
        self.area = Value(AREA, section.area, exact=True)
        self.inertia = Value(INERTIA, section.inertia, exact=True)
        self.weak_inertia = Value(WEAK_INERTIA, section.weak_inertia, exact=True)

    def describe(self, sheet: Sheet, part: Part) -> None:
        label = f"{part.label} {self.section.name}"
        properties = (self.area, "、", self.inertia, "、", self.weak_inertia)
        if self.listed:
            sheet.fact(label, properties, "表の値", guide.SHAPES)
        else:
            sheet.fact(label, properties, "入力値")
            self._flag_misfit(sheet, part)

    def _flag_misfit(self, sheet: Sheet, part: Part) -> None:
        """Properties that the plates cannot give. No shape of them has more area than a box."""
        criterion, label = SECTION_PROPERTIES.at(part.key), f"{part.label}の断面性能"
        plates = 2 * self.width * self.flange + 2 * self.web * (self.height - 2 * self.flange)
        box = sheet.tally(AREA, plates)
        stiffest = sheet.tally(WEAK_INERTIA, self.area * (self.width / 2) ** 2)
        if self.area.number > sheet.tally(AREA, self.height * self.width).number:
            sheet.flag(criterion, "ng", label, f"{self.area} が、断面を囲む長方形より大きい。", GEOMETRY)
        elif self.weak_inertia.number > stiffest.number:
            reason = f"{self.weak_inertia} は、この断面積とフランジ幅ではあり得ない。"
            sheet.flag(criterion, "ng", label, reason, GEOMETRY)
        elif self.area.number > box.number:
            reason = f"{self.area} が、同じ板厚の箱形断面より大きい。寸法と断面性能の確認が要る。"
            sheet.flag(criterion, "unchecked", label, reason, GEOMETRY)

    def weight_per_metre(self, sheet: Sheet) -> Expr:
        return sheet.value(UNIT_WEIGHT, guide.STEEL_WEIGHT) * self.area

    def modulus(self, sheet: Sheet) -> Value:
        return sheet.derive(MODULUS, 2 * self.inertia / self.height, GEOMETRY)

    def allowable_bending(self, sheet: Sheet, criterion: Criterion, part: Part, unbraced_length: Value) -> Value | None:
        """Beyond the guide's greatest l/b there is none, and the check that needs it is out of scope."""
        slenderness = sheet.derive(guide.flange_slenderness, unbraced_length / self.width, guide.STRESSES)
        if decide(slenderness <= guide.MOST_FLANGE_SLENDERNESS):
            return sheet.apply(self.steel.bending, slenderness)
        reason = f"{slenderness} が {guide.MOST_FLANGE_SLENDERNESS} を超える。圧縮フランジの固定点を増やす。"
        sheet.flag(criterion.at(part.key), "out_of_scope", f"{part.label}の曲げ", reason, guide.STRESSES)
        return None

    def allowable_compression(self, sheet: Sheet, buckling_length: Value) -> Value:
        radius = sqrt(self.weak_inertia / self.area)
        slenderness = sheet.derive(guide.slenderness, buckling_length / radius, guide.STRESSES)
        return sheet.apply(self.steel.compression, slenderness)

    def check_beam(
        self,
        sheet: Sheet,
        part: Part,
        *,
        moment: Value,
        shear: Value,
        unbraced_length: Value,
        pieces: Value | None = None,
    ) -> None:
        """`pieces` sections share the forces."""
        bending = sheet.derive(guide.sigma_b, moment / _together(pieces, self.modulus(sheet)), guide.MEMBERS)
        sheet.publish(f"{part.key}.bending_stress", bending)
        if allowable := self.allowable_bending(sheet, BENDING_STRESS, part, unbraced_length):
            sheet.check(BENDING_STRESS.at(part.key), f"{part.label}の曲げ", bending <= allowable, guide.STRESSES)
        self.check_web(sheet, part, shear, pieces)

    def check_web(self, sheet: Sheet, part: Part, shear: Value, pieces: Value | None = None) -> None:
        web_area = sheet.derive(WEB_AREA, self.web * (self.height - 2 * self.flange), GEOMETRY)
        shearing = sheet.derive(TAU, shear / _together(pieces, web_area), guide.MEMBERS)
        sheet.publish(f"{part.key}.shear_stress", shearing)
        check_shear(sheet, part, shearing, self.steel)

    def check_column(
        self,
        sheet: Sheet,
        part: Part,
        *,
        axial: Value,
        moment: Value,
        buckling_length: Value,
        unbraced_length: Value,
        prefix: str,
    ) -> None:
        """Bent about the strong axis. `prefix` leads the keys of the values that are published."""
        compression = sheet.derive(guide.sigma_c, axial / self.area, guide.MEMBERS)
        bending = sheet.derive(guide.sigma_b, moment / self.modulus(sheet), guide.MEMBERS)
        allowable_compression = self.allowable_compression(sheet, buckling_length)
        allowable_bending = self.allowable_bending(sheet, STABILITY, part, unbraced_length)
        radius = sqrt(self.inertia / self.area)
        slenderness = sheet.derive(guide.strong_slenderness, buckling_length / radius, guide.COMBINED)
        euler = sheet.apply(guide.EULER, slenderness)
        if not decide(compression < euler):
            sheet.check(EULER_STRESS.at(part.key), f"{part.label}の座屈", compression < euler, guide.COMBINED)
            return
        if allowable_bending is None:
            return

        stability = sheet.apply(guide.STABILITY, compression, bending, euler, allowable_compression, allowable_bending)
        sheet.publish(f"{prefix}stability", stability)
        sheet.check(STABILITY.at(part.key), f"{part.label}の軸力と曲げ（安定）", stability <= 1, guide.COMBINED)

        edge = sheet.apply(guide.EDGE_STRESS, compression, bending, euler)
        sheet.publish(f"{prefix}edge_stress", edge)
        limit = Value(guide.sigma_a, self.steel.tension)
        sheet.check(EDGE_STRESS.at(part.key), f"{part.label}の軸力と曲げ（縁応力度）", edge <= limit, guide.COMBINED)


def _together(pieces: Value | None, of_one: Value) -> Expr:
    return of_one if pieces is None else pieces * of_one


def check_shear(sheet: Sheet, part: Part, stress: Value, steel: guide.Steel) -> None:
    allowable = Value(guide.tau_a, steel.shear)
    sheet.check(SHEAR_STRESS.at(part.key), f"{part.label}のせん断", stress <= allowable, guide.STRESSES)


class TemporaryWorks(Model):
    """The inputs of any temporary steel structure."""

    grade: Annotated[guide.Grade, About("鋼材の種類", "SS400 か SM490")] = "SS400"
    sections: Annotated[list[Section], About("追加する断面"), Field(max_length=50)] = []
    units: Annotated[Literal["kN", "tf"], About("計算書の力の単位", "kN か tf。values は常に kN")] = "kN"

    @property
    def steel(self) -> guide.Steel:
        return guide.STEELS[self.grade]

    def open_sheet(self) -> Sheet:
        sheet = Sheet(units=TONNES | {"kN*m2": ("tf*m2", 1)} if self.units == "tf" else {})
        sheet.heading("設計条件")
        return sheet

    def member(self, name: str, place: str) -> Member:
        """The user's own section of that name, else the one in the table whose name begins so."""
        for section in self.sections:
            if section.name == name:
                return Member(section, self.steel, listed=False)
        spelling = re.sub("[×X*]", "x", normal(name).replace(" ", "")).replace("[", "C")
        matches = [listed for listed in guide.SECTIONS if f"{listed}x".startswith(f"{spelling}x")]
        if len(matches) != 1:
            remedy = f'"sections" に加えるか、次から選んでください: {"、".join(matches or guide.SECTIONS)}'
            raise refusal(f"断面「{name}」が表で 1 つに定まりません。", remedy, place)
        [listed] = matches
        return Member(Section(name=listed, **guide.SECTIONS[listed]._asdict()), self.steel, listed=True)
