"""`boring`, `init`, `schema`, `clauses` and `method`."""

from pathlib import Path

import click

from .app import FINE, PATH, UNUSABLE, Command, echo_json, json_option, printable


@click.command(cls=Command)
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@json_option
def boring(files: tuple[str, ...], as_json: bool) -> int:
    """柱状図や SWS試験をどう読んだかを表示する。"""
    from .._api.inputs import read_borings

    status = FINE
    for entry in (entry for file in files for entry in read_borings(file)):
        if "error" in entry:
            status = UNUSABLE
            click.echo(printable(f"エラー: {entry['error']}"), err=True)
        if as_json:
            echo_json(entry)
        elif "error" not in entry:
            from .terminal import show_boring, show_sounding

            show = show_sounding if entry["kind"] == "sounding" else show_boring
            show(entry)
    return status


@click.command(cls=Command)
@click.argument("folder", type=PATH, default=Path())
@click.option(
    "--boring", "log", type=PATH, metavar="FILE", help="この柱状図（ファイルか電子納品のフォルダ）から始める。"
)
def init(folder: Path, log: Path | None) -> None:
    """見本のプロジェクトを作る。

    FOLDER（省略すると今のフォルダ）に project.json と表の見本を書く。既にあるファイルは上書きしない。
    """
    from .._api.starter import start

    for path in start(folder, log):
        click.echo(f"作成: {path}")
    click.echo(f"次に実行: jibandoc build {folder / 'project.json'}")


@click.command(cls=Command)
def schema() -> None:
    """プロジェクトファイルの JSON Schema を出力する。"""
    from .._api.inputs import schema as project_schema

    echo_json(project_schema(), indent=2)


@click.command(cls=Command)
@json_option
def clauses(as_json: bool) -> None:
    """収録している条項と、その照合の区分を一覧する。"""
    from ..calc.clauses import GRADES
    from ..standards import catalogue

    rows = [
        {"standard": s.short, "edition": s.edition, "article": c.article, "subject": c.subject, "grade": c.grade}
        for s in catalogue()
        for c in s.clauses
    ]
    if as_json:
        echo_json(rows)
        return
    from .terminal import say, show_table

    show_table(("基準", "条項", "内容", "照合"), [[str(row[k]) for k in row if k != "edition"] for row in rows])
    say("、".join(f"{grade}: {meaning}" for grade, meaning in GRADES.items()))


@click.command(cls=Command)
@click.argument("name", metavar="NAME|FILE")
@json_option
def method(name: str, as_json: bool) -> None:
    """認定工法の支持力の表を示す。

    同梱の工法の名前（winged_270）か、工法を定めた JSON ファイルを指定する。
    """
    from ..components.pile_axial.certified import capacity_table, shipped_methods
    from ..readers.files import read_bytes
    from ..readers.project import read_method

    chosen = shipped_methods().get(name) or read_method(read_bytes(Path(name), name), name)
    rows = capacity_table(chosen)
    if as_json:
        echo_json({"name": chosen.name, "certificate": chosen.certificate or None, "rows": rows})
    else:
        from .terminal import show_capacities

        show_capacities(chosen.name, rows)


COMMANDS: tuple[click.Command, ...] = (boring, init, schema, clauses, method)
