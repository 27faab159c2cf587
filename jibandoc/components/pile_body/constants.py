"""Overridden constants, for a pile item that is not designed under an edition of the notice."""

from typing import Annotated

from pydantic import Field, StrictFloat

from ...calc import About, Model, Sheet
from ..notice import UnderNotice


class WithConstants(Model):
    constants: Annotated[
        dict[str, Annotated[StrictFloat, Field(ge=0, le=1e6)]], About("定数の変更", "定数の名前と、規定値に代える数値")
    ] = {}

    def close_sheet(self, sheet: Sheet) -> None:
        UnderNotice.model_construct(constants=self.constants).close_sheet(sheet)
