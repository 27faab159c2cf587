"""`build` and `check`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from .app import FAILED, FINE, PATH, Command, echo_json, json_option

if TYPE_CHECKING:
    from .._api import Result


def status_of(result: "Result") -> int:
    return FAILED if result.verdict in ("ng", "out_of_scope") else FINE


@click.command(cls=Command)
@click.argument("project", type=PATH)
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="FILE",
    help="出力先（.pdf か .html）。省略するとプロジェクトと同じ名前の PDF。",
)
@click.option("--full", is_flag=True, help="設計表の全行について計算の全体を載せる。")
def build(project: Path, output: Path | None, full: bool) -> int:
    """計算して、計算書を書き出す。"""
    from .._api import building
    from . import terminal

    with terminal.progress() as report:
        result = building.build(project, output, full=full, progress=report)
    terminal.show_result(result)
    terminal.say(f"計算書: {output or building.default_output(project)}")
    return status_of(result)


@click.command(cls=Command)
@click.argument("project", type=PATH)
@json_option
def check(project: Path, as_json: bool) -> int:
    """計算だけを行い、判定を表示する。"""
    from .._api import building

    result = building.check(project)
    if as_json:
        echo_json(result.to_json())
    else:
        from .terminal import show_result

        show_result(result)
    return status_of(result)
