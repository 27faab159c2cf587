"""Expressions, formulas, clauses, checks and figures, and the sheet that records them."""

from .blocks import VERDICTS, Check, Table, Text, Verdict, worst
from .clauses import CONVERSION, DESIGNER, GEOMETRY, STATICS, Clause, Standard
from .expr import (
    PI,
    Const,
    Expr,
    Symbol,
    Value,
    acos,
    asin,
    atan,
    cos,
    exp,
    greatest,
    least,
    log10,
    ratio,
    sin,
    sqrt,
    tan,
    total,
)
from .fields import DEFAULT, INPUT, About, Model, Quantity, size
from .figures import Figure
from .formula import Curve, Formula
from .lines import Condition, decide
from .problems import InputError, Problem, refusal
from .rounding import fixed, trimmed
from .sheet import Sheet

__all__ = [
    "CONVERSION",
    "DEFAULT",
    "DESIGNER",
    "GEOMETRY",
    "INPUT",
    "PI",
    "STATICS",
    "VERDICTS",
    "About",
    "Check",
    "Clause",
    "Condition",
    "Const",
    "Curve",
    "Expr",
    "Figure",
    "Formula",
    "InputError",
    "Model",
    "Problem",
    "Quantity",
    "Sheet",
    "Standard",
    "Symbol",
    "Table",
    "Text",
    "Value",
    "Verdict",
    "acos",
    "asin",
    "atan",
    "cos",
    "decide",
    "exp",
    "fixed",
    "greatest",
    "least",
    "log10",
    "ratio",
    "refusal",
    "sin",
    "size",
    "sqrt",
    "tan",
    "total",
    "trimmed",
    "worst",
]
