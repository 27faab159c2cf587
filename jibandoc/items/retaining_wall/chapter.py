"""The chapter of a retaining wall."""

from dataclasses import replace

from ...calc import STATICS, Criterion, Sheet, Symbol, Topic, Value
from ...calc.criteria import TOPICS
from ...components.earth_pressure import OutOfRange
from ...components.notice import UnderNotice
from ...standards import fill_order, foundations, wall_guide, wall_practice
from ..base import Outcome
from ..context import Context
from . import beneath, figures, sizing
from .conditions import print_conditions, print_shape
from .loading import Loading
from .members import check_members
from .model import RetainingWall, WeepHoles
from .pile_support import leave_to_piles
from .section import Section
from .stability import check_stability

EARTH_PRESSURE = Criterion("earth_pressure", "overturning", numeric=False)
EARTH_PRESSURE_ON_STEM = Criterion("earth_pressure", "section", numeric=False)
EARTHQUAKE = Criterion("earthquake", "overturning", numeric=False)
SEISMIC_COEFFICIENTS = Criterion("seismic_coefficients", "input", numeric=False)
WEEP_HOLES = Criterion("weep_holes", "detailing", numeric=False)
WEEP_HOLE_DIAMETER = Criterion("weep_hole_diameter", "detailing")
WEEP_HOLE_AREA = Criterion("weep_hole_area", "detailing")
EMBEDMENT = Criterion("embedment", "detailing")

HOLE_DIAMETER = Symbol("d_w", "水抜穴の内径", "mm", 0)
AREA_PER_HOLE = Symbol("A_w", "水抜穴 1 個あたりの壁面の面積", "m2")
EXPOSED_HEIGHT = Symbol("H_e", "地上の高さ", "m", 3)


def calculate(wall: RetainingWall, context: Context) -> Outcome:
    boring = context.boring(wall.bearing.boring, "bearing.boring") if wall.bearing and wall.bearing.boring else None
    section, sheet = Section(wall), Sheet(constants=wall.constants)

    sheet.heading("設計条件")
    height, width = print_shape(sheet, section)
    conditions = print_conditions(sheet, wall)
    _flag_weaker_large_quake(sheet, wall)
    outcome = Outcome(sheet, row=[height, width])

    try:
        loading = Loading(sheet, section, conditions, illustrated=True)
        reactions = check_stability(sheet, loading, boring, context)
        shown = {case: loading.on_wall(sheet, case) for case in conditions.cases if case.situation.stability_checked}
    except OutOfRange as limit:
        sheet.flag(EARTH_PRESSURE, "out_of_scope", "土圧", limit.reason, limit.clause)
        return outcome
    sheet.add(figures.loads_and_reactions(section, shown, reactions))
    if not conditions.seismic:
        _flag_no_earthquake(sheet, wall)

    if wall.piles:
        leave_to_piles(sheet, wall.piles)
    else:
        sheet.rule_out("lateral", "杭の水平抵抗", "杭がなく、水平力は滑動の検討による。", wall_guide.SLIDING)
        sheet.rule_out("negative_friction", "杭の負の摩擦力", "杭がない。", STATICS)
        sheet.rule_out("buckling", "杭の座屈", "杭がない。", STATICS)
        beneath.examine_flotation(sheet, wall, boring)
        beneath.examine_ground(sheet, wall, context.site(boring) if boring else None, width, reactions)

    # The method may serve for the whole wall, and still fail for the stem.
    try:
        check_members(sheet, loading, reactions)
    except OutOfRange as limit:
        sheet.flag(EARTH_PRESSURE_ON_STEM, "out_of_scope", "土圧", limit.reason, limit.clause)
        return outcome

    sheet.heading("構造の細目")
    _check_weep_holes(sheet, wall.weep_holes)
    _check_embedment(sheet, wall, height)

    if wall.sizing:
        sizing.propose(sheet, sizing.Analysis(loading, reactions), boring, context)
    UnderNotice(constants=wall.constants).close_sheet(sheet)
    return outcome


def _flag_weaker_large_quake(sheet: Sheet, wall: RetainingWall) -> None:
    """Stability is checked for the large quake alone."""
    kh = wall.kh or wall.rules.kh
    if kh and kh.large < kh.medium:
        reason = f"大地震時の設計水平震度 {kh.large:g} が、中地震時の {kh.medium:g} より小さい。"
        sheet.flag(SEISMIC_COEFFICIENTS, "ng", "設計水平震度", reason, wall_guide.PERFORMANCE)


def _flag_no_earthquake(sheet: Sheet, wall: RetainingWall) -> None:
    """One flag for each way of failing that an earthquake would bring."""
    reason = "設計水平震度も地域係数も入力がない。"
    sheet.flag(EARTHQUAKE, "unchecked", "地震時", reason, wall_guide.PERFORMANCE)
    others: list[Topic] = ["lateral" if wall.piles else "sliding", "bearing", "section", "shear"]
    for topic in others:
        criterion = replace(EARTHQUAKE, topic=topic).at(topic)
        sheet.flag(criterion, "unchecked", f"地震時の{TOPICS[topic]}", reason, wall_guide.PERFORMANCE)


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
