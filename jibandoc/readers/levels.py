"""The height of the ground and the depth of the water, from what a table states about them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..calc import trimmed
from ..calc.fields import quoted
from ..ground.models import ELEVATION, WATER_DEPTH
from ..ground.notes import Caution
from .tables import NUMERIC, Row, Table
from .titles import DATUM, LEVEL, Statement

ELEVATION_WORDS = ("孔口標高", "地盤高", "ground level")
WATER_WORDS = ("地下水位", "孔内水位", "水位", "water", "water level", "water table", "gwl")
LEVEL_SYMBOLS = {"elevation": ("TP", "EL", "H"), "water_depth": ("GL",)}
ADDED_WATER_WORDS = (
    *("地下水位深度", "地下水位の深さ", "地下水深度", "地下水面", "地下水", "自然水位", "無水掘り水位", "初期水位"),
    *("平衡水位", "設計水位", "設計地下水位", "推定水位", "groundwater", "groundwater level", "WL"),
)
# As the heading of a column these are the heights of the layers, so they are labels of titles only.
TITLE_ELEVATION_WORDS = ("標高", "地盤標高", "地表標高", "孔口高", "GH")

_NO_WATER = re.compile(r"(?:地下水位?|水位)?は?(?:なし|ナシ|無し?|認められず|認めず|none)(?:\s*\(.*\))?", re.IGNORECASE)
_NOT_KNOWN = re.compile(r"-+|[ー―─?]|n/a|不明|不詳|未.{1,3}|.{2}(?:不能|不可|できず|されず|せず|なし)", re.IGNORECASE)
_MENTIONS_WATER = re.compile("水位|地下水|water (?:level|table)|groundwater", re.IGNORECASE)
_SEA_LEVEL = ("", "GL", "TP", "EL", "H", "GH", "標高")
_DEPTH_DATUMS = ("", "GL", "WL", "GWL")
_METRES = {"": 1.0, "m": 1.0, "cm": 0.01, "mm": 0.001}


@dataclass(frozen=True)
class _Level:
    """As it is written: GL-1.5 has the datum GL, the sign - and a distance of 1.5 m."""

    datum: str
    sign: str
    distance: float

    @property
    def height(self) -> float:
        return -self.distance if self.sign == "-" else self.distance

    @property
    def reference(self) -> str:
        return "" if self.datum in _SEA_LEVEL else self.datum


@dataclass
class Levels:
    """`datum` is what the elevation is measured from, such as KBM, or empty for the sea."""

    elevation: float | None = None
    datum: str = ""
    water_depth: float | None = None
    notes: list[str] = field(default_factory=list)
    _water_stated: bool = False
    _dry: bool = False

    @property
    def no_water(self) -> bool:
        """Whether the hole is stated to be dry, and nothing else that is stated may be a water level."""
        return self._dry and self.water_depth is None and not any(isinstance(note, Caution) for note in self.notes)

    def read(self, table: Table, statements: Iterable[Statement]) -> None:
        """The elevation comes first, as a water level may be given as a height."""
        for statement in sorted(dict.fromkeys(statements), key=lambda statement: statement.key):
            if statement.key == "elevation":
                self._elevation(table, statement)
            elif statement.key == "water_depth":
                self._water(table, statement)

    def heed_mentions(self, texts: Iterable[str]) -> None:
        """Text that speaks of the water must not pass unseen when nothing about it was read."""
        if self.water_depth is not None or self._water_stated:
            return
        if mention := next(filter(_MENTIONS_WATER.search, texts), None):
            self.notes.append(Caution(f"{quoted(mention)}の記載がありますが、地下水位としては読んでいません。"))

    def _elevation(self, table: Table, statement: Statement) -> None:
        level = _level(table, statement)
        if level is None or not ELEVATION.low <= level.height <= ELEVATION.high:
            self._unread(statement)
        elif self.elevation is None:
            self.elevation, self.datum = level.height, level.reference
        elif self.elevation != level.height:
            kept = trimmed(self.elevation, 2)
            self.notes.append(
                f"{statement.label}に{quoted(statement.text)}ともありますが、先の {kept} m によりました。"
            )

    def _water(self, table: Table, statement: Statement) -> None:
        self._water_stated = True
        if _NO_WATER.fullmatch(statement.text):
            self._dry = True
            return
        level = _level(table, statement)
        depth = self._depth(table, statement, level) if level else None
        if depth is None or not WATER_DEPTH.low <= depth <= WATER_DEPTH.high:
            self._unread(statement)
            return
        if self.water_depth is not None and self.water_depth != depth:
            depth, deeper = sorted((depth, self.water_depth))
            both = f"{trimmed(depth, 2)} m と {trimmed(deeper, 2)} m"
            self.notes.append(Caution(f"地下水位に深さ {both} の記載があるため、浅い方によりました。"))
        self.water_depth = depth

    def _depth(self, table: Table, statement: Statement, level: _Level) -> float | None:
        if level.datum not in _DEPTH_DATUMS:
            if self.elevation is None or level.reference != self.datum:
                return None
            depth = round(self.elevation - level.height, 6)
            self.notes.append(
                f"{statement.label}の{quoted(statement.text)}は、深さ {trimmed(depth, 2)} m にあたります。"
            )
            return depth
        if level.datum == "GL" and level.sign == "+":
            return -level.distance
        if level.datum == "GL" or level.sign != "-" or not level.distance:
            return level.distance
        cause = f"地下水位{quoted(statement.text)}は、地表の上か下かを決められません。"
        if statement.binding and NUMERIC.fullmatch(statement.text):
            raise table.problem(table.line, "", cause, "地表より下なら GL-1.5、上なら GL+0.5 のように書いてください。")
        self.notes.append(Caution(f"{cause}地表にあるものとしました。"))
        return 0.0

    def _unread(self, statement: Statement) -> None:
        if _NOT_KNOWN.fullmatch(statement.text) or _NO_WATER.fullmatch(statement.text):
            self.notes.append(f"{statement.label}は{quoted(statement.text)}のため、記録がないものとしました。")
        else:
            note = f"{statement.label}の{quoted(statement.text)}は値として読めないため、使っていません。"
            self.notes.append(Caution(note) if statement.key == "water_depth" else note)


def in_columns(table: Table, rows: Iterable[Row], *keys: str) -> list[Statement]:
    """What the columns of names and levels state."""
    columns = [table.columns[key] for key in keys if key in table.columns]
    cells = dict.fromkeys(
        (column, row.cells[column.key]) for row in rows for column in columns if column.key in row.cells
    )
    return [Statement(column.key, column.heading, column.unit, text, not column.added) for column, text in cells]


def _level(table: Table, statement: Statement) -> _Level | None:
    """None unless a statement begins with a length. Its label may give the datum and the unit: 水位 (TP m)."""
    match = LEVEL.match(statement.text)
    if match is None:
        return None
    unit = (match["unit"] or re.sub(DATUM, "", statement.unit, flags=re.IGNORECASE).strip(" -+±,")).lower()
    if unit not in _METRES:
        return None
    grouped = re.fullmatch(r"[1-9]\d{0,2},\d{3}(\.\d*)?", match["number"])
    if grouped and (grouped[1] or table.decimal_mark == "."):
        number = match["number"].replace(",", "")
    else:
        number = match["number"].replace(",", ".")
    if number.count(".") > 1:
        return None
    distance = min(float(number), float(match["other"] or number))
    labelled = re.search(rf"(?<=[^A-Za-z])(?:{DATUM})(?![A-Za-ln-z])", statement.label)
    datum = (match["datum"] or (labelled[0] if labelled else "")).upper().replace(".", "")
    sign = match["sign"].replace("ー", "-").replace("―", "-")
    return _Level(datum, sign, round(distance * _METRES[unit], 9))
