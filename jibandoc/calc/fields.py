"""The vocabulary of input models: fields with a Japanese label, and quantities with a unit."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, PydanticCustomError, core_schema

from .expr import join_unit
from .problems import Problem
from .rounding import trimmed
from .units import UnitError, convert, measure, pretty

INPUT, DEFAULT = "入力値", "既定値"

_QUANTITY = re.compile(r"([-+]?(?:[1-9]\d{0,2}(?:,\d{3})+|\d+|(?=\.\d))(?:\.\d*)?(?:[eE][-+]?\d{1,3})?)\s*(.*)")
_MINUS = str.maketrans("−‐‑–—▲△", "-------")


def invalid(cause: str, remedy: str) -> PydanticCustomError:
    """The error for a validator to raise."""
    return PydanticCustomError("jibandoc", "{cause}", {"cause": cause, "remedy": remedy})


def normal(text: str) -> str:
    """Text with full-width forms and typographic minus signs made plain."""
    return unicodedata.normalize("NFKC", text).translate(_MINUS).strip()


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = str(value)
    return f"「{text if len(text) <= 40 else text[:40] + '…'}」"


@dataclass(frozen=True, eq=False)
class About:
    """A field's Japanese label and help. `names` gives each choice a Japanese name, accepted as input too."""

    label: str
    help: str = ""
    names: Mapping[Any, str] = field(default_factory=dict)

    def parse(self, value: object) -> object:
        if isinstance(value, int) and not isinstance(value, bool) and str(value) in self.names:
            return str(value)
        if isinstance(value, str):
            return next((key for key, name in self.names.items() if normal(name) == normal(value)), value)
        return value

    @property
    def choices(self) -> dict[str, str]:
        """Each choice as JSON spells it, with its name."""
        return {str(key).lower() if isinstance(key, bool) else key: name for key, name in self.names.items()}

    @property
    def description(self) -> str:
        choices = "、".join(f"{key}: {name}" for key, name in self.choices.items())
        return "。".join(part for part in (self.label, self.help, choices) if part)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.parse, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {**handler(schema), "title": self.label, "description": self.description}


@dataclass(frozen=True, eq=False, init=False)
class Quantity(About):
    """A number in `unit`, or a string with a unit of its own. The range also catches a mistaken unit."""

    unit: str = ""
    low: float = 0
    high: float = 0
    positive: bool = False

    def __init__(self, label: str, unit: str, low: float, high: float, help: str = "", positive: bool = False) -> None:
        vars(self).update(label=label, help=help, names={}, unit=unit, low=low, high=high, positive=positive)

    @property
    def range(self) -> str:
        return self.range_in(self.unit)

    def range_in(self, unit: str) -> str:
        """The range, with `unit` written after its upper end."""
        low, high = trimmed(self.low), join_unit(trimmed(self.high), unit)
        return f"{low} より大きく {high} 以下" if self.positive else f"{low} 以上 {high} 以下"

    @property
    def description(self) -> str:
        return f"{super().description}。{self.range}" + (f"。数値だけなら {pretty(self.unit)}" if self.unit else "")

    def parse(self, value: object) -> float | None:
        if value is None:
            return None
        number = self._number(value)
        if not self.low <= number <= self.high or (self.positive and number == self.low):
            bare = f"単位のない数値は {pretty(self.unit)} と読みます。" if self.unit else ""
            raise invalid(f"{self.label}の{quoted(value)}は範囲外です。", f"{self.range}の値にしてください。{bare}")
        return number

    def _number(self, value: object) -> float:
        example = f'"{trimmed(max(self.low, 1))} {self.unit}" のように単位を付けた文字列か、' if self.unit else ""
        remedy = f"{example}数値を書いてください。"
        if isinstance(value, int | float) and not isinstance(value, bool):
            number, unit = float(value) if abs(value) < 1e300 else math.inf, ""
        elif isinstance(value, str) and len(value) < 80 and (match := _QUANTITY.fullmatch(normal(value))):
            number, unit = float(match[1].replace(",", "")), match[2]
        else:
            raise invalid(f"{self.label}の{quoted(value)}は数値として読めません。", remedy)
        if not math.isfinite(number):
            raise invalid(f"{self.label}が有限の数値ではありません。", remedy)
        if not unit or unit == self.unit:
            return number
        try:
            measure(unit)
        except UnitError:
            raise invalid(f"{self.label}の{quoted(value)}は、単位{quoted(unit)}が読めません。", remedy) from None
        try:
            return convert(number, unit, self.unit)
        except UnitError:
            wanted = pretty(self.unit) or "単位のない数"
            raise invalid(f"{self.label}の{quoted(value)}は次元が違い、{wanted} に換算できません。", remedy) from None

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        nullable = ["null"] if "anyOf" in handler(schema) else []
        return {"type": ["number", "string", *nullable], "title": self.label, "description": self.description}


@dataclass(frozen=True, eq=False, init=False)
class Count(Quantity):
    """A whole number."""

    def __init__(self, label: str, low: int, high: int, help: str = "") -> None:
        super().__init__(label, "", low, high, help)

    def parse(self, value: object) -> int | None:
        number = super().parse(value)
        if number is not None and not number.is_integer():
            raise invalid(f"{self.label}の{quoted(value)}は整数ではありません。", "整数を書いてください。")
        return None if number is None else int(number)


def size(label: str, unit: str, high: float, help: str = "") -> Quantity:
    """A quantity greater than zero."""
    return Quantity(label, unit, 0, high, help, positive=True)


def as_list(value: object) -> object:
    return [value] if isinstance(value, str | int | float) else value


# One name or several.
Names = Annotated[list[str], BeforeValidator(as_list, json_schema_input_type=str | list[str]), Field(min_length=1)]


def _without_docstring(schema: dict[str, Any]) -> None:
    schema.pop("description", None)


class Model(BaseModel):
    """Base of all input models."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, json_schema_extra=_without_docstring)

    # The model's name among the schema's `$defs`, where that is not the name of its class. Users' tools refer to
    # these names, so a released one never changes. A subclass does not inherit it.
    schema_name: ClassVar[str] = ""

    @classmethod
    def about(cls, name: str) -> About:
        return next(part for part in cls.model_fields[name].metadata if isinstance(part, About))

    @classmethod
    def unit(cls, name: str) -> str:
        about = cls.about(name)
        return about.unit if isinstance(about, Quantity) else ""

    def origin(self, name: str) -> str:
        return INPUT if name in self.model_fields_set else DEFAULT

    def shown(self, name: str) -> str:
        """A field as the document prints it."""
        value = getattr(self, name)
        return self.about(name).names.get(value, str(value))

    def faults(self) -> list[Problem]:
        """What is wrong between fields that are each valid. The reader asks every model in a tree."""
        return []

    def require(self, *names: str, why: str) -> list[Problem]:
        return [
            Problem(f"{why}、{self.about(name).label}が必要です。", f'"{name}" を追加してください。', name)
            for name in names
            if getattr(self, name) is None
        ]

    def reject(self, *names: str, why: str) -> list[Problem]:
        """Refuse inputs that would be ignored."""
        return [
            Problem(f"{why}、{self.about(name).label}は使いません。", f'"{name}" を削除してください。', name)
            for name in names
            if name in self.model_fields_set and getattr(self, name) is not None
        ]
