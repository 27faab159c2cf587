"""The chapter of a retaining wall."""

from ...calc import Criterion, Sheet, Symbol, Value
from ...components.earth_pressure import OutOfRange
from ...components.liquefaction import flag_liquefaction_beneath
from ...standards import fill_order, foundations, notice1113_2001, wall_guide, wall_practice
from ..base import Outcome
from ..context import Context
from . import figures, sizing
from .conditions import print_conditions, print_shape
from .loading import Loading
from .members import check_members
from .model import RetainingWall, WeepHoles
from .section import Section
from .stability import check_stability

EARTH_PRESSURE = Criterion("earth_pressure", "input", numeric=False)
EARTHQUAKE = Criterion("earthquake", "input", numeric=False)
WEEP_HOLES = Criterion("weep_holes", "detailing", numeric=False)
WEEP_HOLE_DIAMETER = Criterion("weep_hole_diameter", "detailing")
WEEP_HOLE_AREA = Criterion("weep_hole_area", "detailing")
EMBEDMENT = Criterion("embedment", "detailing")

HOLE_DIAMETER = Symbol("d_w", "水抜穴の内径", "mm", 0)
AREA_PER_HOLE = Symbol("A_w", "水抜穴 1 個あたりの壁面の面積", "m2")
EXPOSED_HEIGHT = Symbol("H_e", "地上の高さ", "m", 3)


def calculate(wall: RetainingWall, context: Context) -> Outcome:
    boring = context.boring(wall.bearing.boring, "bearing.boring") if wall.bearing and wall.bearing.boring else None
    section, sheet = Section(wall), Sheet()

    sheet.heading("設計条件")
    height, width = print_shape(sheet, section)
    conditions = print_conditions(sheet, wall)
    outcome = Outcome(sheet, row=[height, width])

    # The method may fail for the whole wall, or only later for the stem.
    try:
        loading = Loading(sheet, section, conditions, illustrated=True)
        reactions = check_stability(sheet, loading, boring, context)
        shown = {case: loading.on_wall(sheet, case) for case in conditions.cases if case.situation.stability_checked}
        sheet.add(figures.loads_and_reactions(section, shown, reactions))
        if not conditions.seismic:
            sheet.flag(
                EARTHQUAKE, "unchecked", "地震時", "設計水平震度も地域係数も入力がない。", wall_guide.PERFORMANCE
            )
        if boring:
            flag_liquefaction_beneath(sheet, context.site(boring), wall.base_depth, notice1113_2001.PROVISO)
        check_members(sheet, loading, reactions)
    except OutOfRange as limit:
        sheet.flag(EARTH_PRESSURE, "out_of_scope", "土圧", limit.reason, limit.clause)
        return outcome

    sheet.heading("構造の細目")
    _check_weep_holes(sheet, wall.weep_holes)
    _check_embedment(sheet, wall, height)

    if wall.sizing:
        sizing.propose(sheet, sizing.Analysis(loading, reactions), boring, context)
    return outcome


def _check_weep_holes(sheet: Sheet, holes: WeepHoles | None) -> None:
    clause = fill_order.WEEP_HOLES
    if not holes:
        sheet.flag(WEEP_HOLES, "unchecked", "水抜穴", "水抜穴の入力がない。", clause)
        return
    diameter = sheet.read(HOLE_DIAMETER, holes, "diameter")
    area = sheet.read(AREA_PER_HOLE, holes, "area")
    sheet.check(WEEP_HOLE_DIAMETER, "水抜穴の内径", diameter >= fill_order.LEAST_HOLE, clause, rated=False)
    sheet.check(WEEP_HOLE_AREA, "水抜穴の数", area <= fill_order.MOST_AREA_PER_HOLE, clause, rated=False)


def _check_embedment(sheet: Sheet, wall: RetainingWall, height: Value) -> None:
    clause = wall_practice.EMBEDMENT
    if wall.embedment is None:
        sheet.flag(EMBEDMENT, "unchecked", "根入れ", "根入れの入力がない。", clause)
        return
    embedment = sheet.read(foundations.Df, wall, "embedment")
    exposed = sheet.derive(EXPOSED_HEIGHT, height - embedment, clause)
    least = wall_practice.least_embedment(exposed, share=wall.rules.embedment_ratio, metres=wall.rules.least_embedment)
    sheet.check(EMBEDMENT, "根入れ", embedment >= least, clause, rated=False)
