"""`ground_anchor`: the allowable pull of a vertical anchor, from its pull test and its body."""

from typing import Annotated, Literal

from ...calc import About, Criterion, Symbol, least, size
from ...components.notice import Forces, UnderNotice, termed
from ...standards import foundations as f
from ..base import Item, Outcome
from ..context import Context
from ..kind import ItemType

BODY = Symbol("{t}N_a", "アンカー体の許容耐力", "kN", 1)
GROUND = f.tRa.variant("{t}R_g")
ALLOWABLE = f.tRa.variant(name="地盤アンカーの許容引抜き力")
PULL = Symbol("T", "引抜き力", "kN", 1)


class GroundAnchor(UnderNotice, Item):
    type: Annotated[Literal["ground_anchor"], About("種類", "地盤アンカー")]
    ultimate_uplift: Annotated[float, size("極限引抜き抵抗力", "kN", 1e6, "引抜き試験による")]
    body_capacity: Annotated[Forces, About("アンカー体の許容耐力")] = Forces.model_construct()
    loads: Annotated[Forces, About("引抜き力")] = Forces.model_construct()


def calculate(item: GroundAnchor, context: Context) -> Outcome:
    sheet, formulas = item.open_sheet(surveys=["引抜き試験"]), item.rules.anchor
    ultimate = sheet.read(f.tRu, item, "ultimate_uplift")
    sheet.note("鉛直方向に用いる地盤アンカーに限る。")
    row = [ultimate]
    if formulas is None:
        item.not_in_edition(sheet, Criterion("unkeyed", "input"), "許容引抜き力", "地盤アンカー")
    for term, formula in (formulas or {}).items():
        sheet.heading(f"{f.TERMS[term]}の検討")
        capacity = sheet.apply(formula, ultimate, to=termed(GROUND, term))
        if getattr(item.body_capacity, term) is None:
            sheet.flag("unchecked", termed(BODY, term).name, "アンカー体の許容耐力の入力がない。", formula.clause)
        else:
            body = sheet.read(termed(BODY, term), item.body_capacity, term)
            note = "アンカー体で決まる。" if body.number < capacity.number else "地盤で決まる。"
            capacity = sheet.derive(termed(ALLOWABLE, term), least(capacity, body), formula.clause, note=note)
        sheet.publish(f"tRa_{term}", capacity)
        row.append(capacity)
        pull = termed(PULL, term)
        if getattr(item.loads, term) is None:
            sheet.flag("unchecked", pull.name, f"{pull.name}の入力がない。", formula.clause)
        else:
            sheet.check(pull.name, sheet.read(pull, item.loads, term) <= capacity, formula.clause)
    item.close_sheet(sheet)
    return Outcome(sheet, row=row)


TYPE = ItemType("ground_anchor", "地盤アンカー", GroundAnchor, calculate)
