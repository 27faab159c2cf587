"""Rolled sections, and their checks by the allowable stresses of temporary works."""

import re
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from ..calc import GEOMETRY, About, Model, Problem, Quantity, Sheet, Symbol, Value, decide, refusal, size, sqrt
from ..calc.fields import normal
from ..standards import temporary_works as t
from ..standards.notice111_1978 import TONNES

AREA = Symbol("A", "断面積", "cm2")
INERTIA = Symbol("I_x", "強軸の断面二次モーメント", "cm4", 0)
WEAK_INERTIA = Symbol("I_y", "弱軸の断面二次モーメント", "cm4", 0)
HEIGHT, WIDTH = Symbol("H_s", "断面のせい", "mm", 0), Symbol("b", "フランジ幅", "mm", 0)
WEB, FLANGE = Symbol("t_w", "ウェブの厚さ", "mm", 1), Symbol("t_f", "フランジの厚さ", "mm", 1)
MODULUS = Symbol("Z", "断面係数", "cm3", 0)
WEB_AREA = Symbol("A_w", "ウェブの断面積", "cm2")
YOUNG = Symbol("E", "ヤング係数", "N/mm2", 0)
TAU = Symbol("τ", "せん断応力度", "N/mm2", 1)
TAU_A = Symbol("τ_a", "許容せん断応力度", "N/mm2", 0)
SIGMA_A = Symbol("σ_a", "許容応力度の上限", "N/mm2", 0)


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
        sound = (
            2 * self.flange < self.height and self.weak_inertia <= self.inertia <= self.area * (self.height / 20) ** 2
        )
        return (
            [] if sound else [Problem("断面の寸法と断面性能が合いません。", "単位（mm、cm²、cm⁴）を確かめてください。")]
        )


class TemporaryWorks(Model):
    """The inputs of any temporary steel structure."""

    grade: Annotated[t.Grade, About("鋼材の種類", "SS400 か SM490")] = "SS400"
    sections: Annotated[list[Section], About("追加する断面"), Field(max_length=50)] = []
    units: Annotated[Literal["kN", "tf"], About("計算書の力の単位", "kN か tf。values は常に kN")] = "kN"

    def open_sheet(self) -> Sheet:
        sheet = Sheet(units=TONNES | {"kN*m2": ("tf*m2", 1)} if self.units == "tf" else {})
        sheet.heading("設計条件")
        return sheet

    def rolled(self, name: str, place: str) -> Section:
        if own := next((section for section in self.sections if section.name == name), None):
            return own
        spelling = re.sub("[×X*]", "x", normal(name).replace(" ", "")).replace("[", "C")
        found = [key for key in t.SECTIONS if f"{key}x".startswith(f"{spelling}x")]
        if len(found) != 1:
            remedy = f'"sections" に加えるか、次から選んでください: {"、".join(found or t.SECTIONS)}'
            raise refusal(f"断面「{name}」が表で 1 つに定まりません。", remedy, place)
        return Section.model_validate(dict(zip(Section.model_fields, (found[0], *t.SECTIONS[found[0]]), strict=True)))


@dataclass(frozen=True)
class Member:
    """A section as printed values."""

    section: Section
    steel: t.Steel

    def value(self, symbol: Symbol) -> Value:
        names = {
            AREA: "area",
            INERTIA: "inertia",
            WEAK_INERTIA: "weak_inertia",
            HEIGHT: "height",
            WIDTH: "width",
            WEB: "web",
            FLANGE: "flange",
        }
        return Value(symbol, getattr(self.section, names[symbol]), exact=True)

    def describe(self, sheet: Sheet, label: str) -> None:
        parts = (self.value(AREA), "、", self.value(INERTIA), "、", self.value(WEAK_INERTIA))
        listed = self.section.name in t.SECTIONS
        sheet.fact(
            f"{label} {self.section.name}", parts, "表の値" if listed else "入力値", t.SHAPES if listed else None
        )

    def modulus(self, sheet: Sheet) -> Value:
        return sheet.derive(MODULUS, 2 * self.value(INERTIA) / self.value(HEIGHT), GEOMETRY)

    def allowable_bending(self, sheet: Sheet, label: str, length: Value) -> Value | None:
        """None, and out of scope, beyond l/b = 30."""
        ratio = sheet.derive(t.flange_slenderness, length / self.value(WIDTH), t.STRESSES)
        if not decide(ratio <= t.MOST_FLANGE_SLENDERNESS):
            reason = f"{ratio} が {t.MOST_FLANGE_SLENDERNESS} を超える。圧縮フランジの固定点を増やす。"
            sheet.flag("out_of_scope", f"{label}の曲げ", reason, t.STRESSES)
            return None
        stocky = decide(ratio <= self.steel.bending_break)
        return sheet.apply(self.steel.bending[not stocky], ratio, when=stocky)

    def allowable_compression(self, sheet: Sheet, length: Value) -> Value:
        ratio = sheet.derive(t.slenderness, length / sqrt(self.value(WEAK_INERTIA) / self.value(AREA)), t.STRESSES)
        stocky, middling = (decide(ratio <= limit) for limit in self.steel.compression_breaks)
        conditions = (stocky,) if stocky else (stocky, middling) if middling else (middling,)
        return sheet.apply(self.steel.compression[(not stocky) + (not middling)], ratio, when=conditions)

    def check_beam(
        self, sheet: Sheet, label: str, key: str, moment: Value, shear: Value, length: Value, count: int = 1
    ) -> None:
        """`count` sections share the forces."""
        modulus, pieces = self.modulus(sheet), Value(Symbol("n_s", "本数", digits=0), count)
        stress = sheet.derive(t.sigma_b, moment / (pieces * modulus if count > 1 else modulus), t.MEMBERS)
        sheet.publish(f"{key}.bending_stress", stress)
        if allowable := self.allowable_bending(sheet, label, length):
            sheet.check(f"{label}の曲げ", stress <= allowable, t.STRESSES)
        web = sheet.derive(WEB_AREA, self.value(WEB) * (self.value(HEIGHT) - 2 * self.value(FLANGE)), GEOMETRY)
        stress = sheet.derive(TAU, shear / (pieces * web if count > 1 else web), t.MEMBERS)
        sheet.publish(f"{key}.shear_stress", stress)
        sheet.check(f"{label}のせん断", stress <= Value(TAU_A, self.steel.shear), t.STRESSES)

    def check_column(
        self, sheet: Sheet, label: str, key: str, axial: Value, moment: Value, buckling: Value, free: Value
    ) -> None:
        """Bent about the strong axis. `free` is the length between the fixed points of the flanges."""
        area = self.value(AREA)
        pressed = sheet.derive(t.sigma_c, axial / area, t.MEMBERS)
        bent = sheet.derive(t.sigma_b, moment / self.modulus(sheet), t.MEMBERS)
        limits = self.allowable_compression(sheet, buckling), self.allowable_bending(sheet, label, free)
        euler = sheet.apply(
            t.EULER, sheet.derive(t.strong_slenderness, buckling / sqrt(self.value(INERTIA) / area), t.COMBINED)
        )
        if not decide(pressed < euler):
            sheet.check(f"{label}の座屈", pressed < euler, t.COMBINED)
        elif limits[1]:
            stability = sheet.apply(t.STABILITY, pressed, bent, euler, limits[0], limits[1])
            sheet.publish(f"{key}stability", stability)
            sheet.check(f"{label}の軸力と曲げ（安定）", stability <= 1, t.COMBINED)
            edge = sheet.apply(t.EDGE_STRESS, pressed, bent, euler)
            sheet.publish(f"{key}edge_stress", edge)
            sheet.check(f"{label}の軸力と曲げ（縁応力度）", edge <= Value(SIGMA_A, self.steel.tension), t.COMBINED)
