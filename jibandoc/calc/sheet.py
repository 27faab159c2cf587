"""The sheet: it calculates, and records what it calculated in the order of the chapter."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from .blocks import (
    Block,
    Bracket,
    Check,
    Exemption,
    Given,
    Givens,
    Heading,
    Paragraph,
    Step,
    Text,
    Verdict,
    plain,
    worst,
)
from .clauses import CONVERSION, DESIGNER, Clause
from .criteria import Criterion, Topic
from .dimensions import in_unit
from .expr import Comparison, Const, Expr, Symbol, Value, join_unit
from .fields import Model
from .formula import Curve, Formula, Operand, Piecewise
from .lines import Condition, Line, decide, line
from .printed import PrintedLine, lines_in
from .rounding import trimmed
from .units import convert, pretty

RATIO = Symbol("検定比", "検定比", rounding="up")

When = Condition | tuple[Condition, ...]


def _conditions(when: When) -> tuple[Condition, ...]:
    return when if isinstance(when, tuple) else (when,)


@dataclass(eq=False)
class Sheet:
    """One chapter.

    `units` maps a display unit to the one that this chapter uses instead, with the decimals to add.
    `constants` holds the designer's overrides of named constants.
    """

    title: str = ""
    units: Mapping[str, tuple[str, int]] = field(default_factory=dict)
    constants: Mapping[str, float] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)
    values: dict[str, tuple[float, str]] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    constants_used: dict[str, Const] = field(default_factory=dict)
    bracket: Bracket | None = None

    def scratch(self) -> "Sheet":
        """A sheet with the same settings, for a calculation that may not be printed."""
        return Sheet(units=self.units, constants=self.constants, constants_used=self.constants_used)

    def extend(self, other: "Sheet") -> None:
        for block in other.blocks:
            self.add(block)
        self.values |= other.values
        self.labels |= other.labels

    def add(self, block: Block) -> None:
        if not isinstance(block, Givens):
            self.blocks.append(block)
        elif self.blocks and isinstance(self.blocks[-1], Givens):
            self.blocks[-1].rows.extend(block.rows)
        else:
            self.blocks.append(Givens(list(block.rows)))

    def heading(self, text: str, level: int = 1) -> None:
        self.add(Heading(text, level))

    def text(self, *text: Text, clause: Clause | None = None) -> None:
        self.add(Paragraph(text, "text", clause))

    def note(self, *text: Text, clause: Clause | None = None) -> None:
        self.add(Paragraph(text, "note", clause))

    def warn(self, *text: Text, clause: Clause | None = None) -> None:
        """A caution that the terminal repeats."""
        if plain(text) not in self.warnings:
            self.add(Paragraph(text, "warning", clause))

    def shown(self, symbol: Symbol) -> Symbol:
        """The symbol in this chapter's unit."""
        if symbol.unit not in self.units:
            return symbol
        unit, more_digits = self.units[symbol.unit]
        return symbol.variant(unit=unit, digits=symbol.digits + more_digits)

    def value(self, symbol: Symbol, number: float, exact: bool = False) -> Value:
        """A number in the symbol's own unit, as a value in this chapter's unit. Nothing is recorded."""
        shown = self.shown(symbol)
        return Value(shown, convert(number, symbol.unit, shown.unit), exact)

    def given(self, symbol: Symbol, number: float, origin: str, exact: bool = True) -> Value:
        value = self.value(symbol, number, exact)
        self.add(Givens([Given(symbol.name, value, origin)]))
        return value

    def read(self, symbol: Symbol, model: Model, name: str) -> Value:
        """Print an input, marked as the user's or as a default."""
        return self.given(symbol, convert(getattr(model, name), model.unit(name), symbol.unit), model.origin(name))

    def fact(self, label: str, content: Text, origin: str, clause: Clause | None = None) -> None:
        self.add(Givens([Given(label, content, origin, clause)]))

    def choice(self, model: Model, name: str) -> None:
        """Print an input that is a word or a flag."""
        self.fact(model.about(name).label, model.shown(name), model.origin(name))

    def apply(
        self,
        formula: Formula | Piecewise,
        *operands: Operand,
        to: Symbol | None = None,
        when: When = (),
        note: Text = "",
    ) -> Value:
        """Calculate and print a formula. `to` labels the result, `when` is the branch that led here."""
        if isinstance(formula, Piecewise):
            formula, branch = formula.choose(operands, self.constants)
            when = (*_conditions(when), *branch)
        symbol = self.shown(to or formula.symbol)
        notes: list[Text] = [note] if note else []
        if formula.written_in:
            units = [("、", s, f" は{'度' if u == 'deg' else ' ' + pretty(u)}") for s, u in formula.written_in.items()]
            notes.append(("単位を定めた式（", *[part for unit in units for part in unit][1:], "）。"))
        for constant in formula.named_constants:
            self.constants_used[constant.key] = constant
            if constant.key in self.constants:
                chosen, standard = trimmed(self.constants[constant.key]), join_unit(constant.text, constant.unit)
                notes.append(f"{constant.name}は設計者の指定値 {chosen} による（規定値 {standard}）。")
        result = line(symbol, formula.filled(operands, symbol, self.constants))
        return self._step(result, formula.clause, when, tuple(notes))

    def compute(self, formula: Formula | Piecewise, *operands: Operand, to: Symbol | None = None) -> Value:
        """A formula's value without a step, for the rows of a table that prints the formula once."""
        return self.scratch().apply(formula, *operands, to=to)

    def constant(self, constant: Const) -> Const:
        """A named constant that a procedure uses outside a formula, with the designer's override."""
        self.constants_used[constant.key] = constant
        return Const(self.constants.get(constant.key, constant.number), constant.unit)

    def derive(self, symbol: Symbol, expr: Expr, clause: Clause, when: When = (), note: Text = "") -> Value:
        """Calculate and print an expression of values."""
        symbol = self.shown(symbol)
        return self._step(line(symbol, in_unit(expr, symbol.unit)), clause, when, note)

    def tally(self, symbol: Symbol, expr: Expr) -> Value:
        """An expression's value without a step, for a cell of a `Ledger`."""
        symbol = self.shown(symbol)
        return line(symbol, in_unit(expr, symbol.unit)).result

    def look_up(self, symbol: Symbol, number: float, clause: Clause, note: Text, when: When = ()) -> Value:
        """Print a value that a standard states; `note` says which row applies."""
        value = self.value(symbol, number, exact=True)
        return self._step(Line(value, Const(float(value.printed()))), clause, when, note)

    def overridable(self, key: str, value: Value) -> Value:
        """A value read from a standard's table, or the designer's in its place."""
        symbol = value.symbol
        self.constants_used[key] = Const(float(value.printed()), symbol.unit, key, symbol.name)
        if key not in self.constants:
            return value
        note = f"設計者の指定値による（規定値 {value.with_unit}）。"
        chosen = Value(symbol, self.constants[key], exact=True)
        return self._step(Line(chosen, Const(chosen.number)), DESIGNER, (), note)

    def interpolate(self, curve: Curve, argument: Value) -> Value:
        value = self._read_curve(curve, argument)
        return self.overridable(curve.key, value) if curve.key else value

    def _read_curve(self, curve: Curve, argument: Value) -> Value:
        x, unit = argument.to(curve.argument.unit), curve.argument.unit

        def label(position: float) -> Text:
            return curve.argument, f" = {join_unit(trimmed(position), unit)}"

        for (x0, y0), (x1, y1) in pairwise(curve.points):
            if x0 < x < x1:
                start, end = Const(x0, unit), Const(x1, unit)
                low, high = Const(y0, curve.symbol.unit), Const(y1, curve.symbol.unit)
                note = ("表の ", label(x0), " と ", label(x1), " の値を直線補間する。")
                return self.derive(
                    curve.symbol, low + (high - low) * ((argument - start) / (end - start)), curve.clause, note=note
                )
        x0, y0 = min(curve.points, key=lambda point: abs(point[0] - x))
        beyond = "" if x == x0 else "以上" if x > x0 else "以下"
        return self.look_up(curve.symbol, y0, curve.clause, ("表の ", label(x0), f" {beyond}の値。"))

    def _step(self, result: Line, clause: Clause, when: When, note: Text) -> Value:
        self.add(Step(result, clause, _conditions(when), note))
        return result.result

    def check(
        self, criterion: Criterion, label: str, comparison: Comparison, clause: Clause, rated: bool = True
    ) -> bool:
        """Print a verdict on `demand <= capacity` or `provided >= required`. `rated` adds the 検定比."""
        if not criterion.numeric:
            raise TypeError(f"{criterion.key} is declared as comparing no numbers")
        condition = decide(comparison)
        demand, capacity = condition.left, condition.right.result
        if comparison.relation.startswith(">"):
            demand, capacity = capacity, demand
        ratio = line(RATIO, demand / capacity) if rated and capacity.number > 0 <= demand.number else None
        self.add(Check(criterion, label, "ok" if condition else "ng", clause, condition, ratio))
        return condition.holds

    def flag(self, criterion: Criterion, verdict: Verdict, label: str, reason: str, clause: Clause) -> None:
        """Print a verdict that rests on a reason rather than on two numbers."""
        self.add(Check(criterion, label, verdict, clause, reason=reason))

    def rule_out(self, topic: Topic, label: str, reason: Text, clause: Clause, when: When = ()) -> None:
        """Print 該当なし: a test on the project's own data, which `reason` and `when` show, excludes this failure."""
        self.add(Exemption(topic, "not_applicable", label, reason, clause, _conditions(when)))

    def leave_outside(self, topic: Topic, label: str, reason: str) -> None:
        """Print 範囲外: this failure belongs to a member that the item does not model."""
        self.add(Exemption(topic, "outside", label, reason))

    def publish(self, key: str, value: Value, unit: str | None = None) -> None:
        """Offer a result under a stable key. A chapter in other units still publishes the usual ones."""
        unit = self._usual(value) if unit is None else unit
        self.values[key] = (value.to(unit), unit)
        self.labels[key] = f"{value.symbol.name}（{key}）"

    def _usual(self, value: Value) -> str:
        return next(
            (usual for usual, (shown, _) in self.units.items() if shown == value.symbol.unit), value.symbol.unit
        )

    def restate(self, value: Value) -> None:
        """In a chapter with other units, print a result in the usual one as well."""
        if (unit := self._usual(value)) != value.symbol.unit:
            symbol = value.symbol.variant(name=f"{value.symbol.name}（SI 単位）", unit=unit, digits=1)
            self._step(line(symbol, in_unit(value, unit)), CONVERSION, (), "")

    @property
    def checks(self) -> list[Check]:
        return [block for block in self.blocks if isinstance(block, Check)]

    @property
    def exemptions(self) -> list[Exemption]:
        return [block for block in self.blocks if isinstance(block, Exemption)]

    @property
    def verdict(self) -> Verdict:
        return worst(check.verdict for check in self.checks)

    @property
    def governing(self) -> Check | None:
        """The check with the greatest 検定比."""
        rated = [(check.ratio.result.number, check) for check in self.checks if check.ratio]
        return max(rated, key=lambda pair: pair[0])[1] if rated else None

    @property
    def greatest_ratio(self) -> Value | None:
        check = self.governing
        return check.ratio.result if check and check.ratio else None

    @property
    def warnings(self) -> list[str]:
        return [plain(b.text) for b in self.blocks if isinstance(b, Paragraph) and b.kind == "warning"]

    def lines(self) -> Iterator[PrintedLine]:
        """Every line of arithmetic that is printed."""
        for block in self.blocks:
            yield from lines_in(block)

    def clauses(self) -> list[Clause]:
        parts = (part for block in self.blocks for part in (block.rows if isinstance(block, Givens) else [block]))
        cited = (getattr(part, "clause", None) for part in parts)
        return list(dict.fromkeys(clause for clause in cited if clause and clause.standard))
