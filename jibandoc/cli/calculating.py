"""`build` and `check`."""

import time
from pathlib import Path

import click

from .app import DEFECT, FAILED, FINE, PATH, UNUSABLE, Command, echo_json, json_option, printable, show_problems

SUMMARY = "jibandoc-summary.csv"

strict_option = click.option("--strict", is_flag=True, help="未検討があるときも、終了コードを 1 にする。")


def status_of(verdict: str | None, strict: bool) -> int:
    if verdict is None:
        return UNUSABLE
    passing = ("ok",) if strict else ("ok", "unchecked")
    return FINE if verdict in passing else FAILED


@click.command(cls=Command)
@click.argument("projects", nargs=-1, required=True, type=PATH, metavar="PROJECT...")
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="PATH",
    help="出力先（.pdf か .html）。複数の作成ではフォルダ。省略するとプロジェクトの隣。",
)
@click.option("--full", is_flag=True, help="設計表の全行について計算の全体を載せる。")
@click.option("--since", type=PATH, metavar="OLD.pdf", help="前回からの変更箇所一覧を付ける。")
@click.option("--watch", is_flag=True, help="入力が保存されるたびに作り直す。")
@click.option("--force", is_flag=True, help="複数の作成で、変更のないものも作り直す。")
@click.option("--jobs", type=click.IntRange(1), metavar="N", help="複数の作成で同時に処理する数。省略すると全コア。")
@click.option("--summary", type=PATH, metavar="FILE", help=f"複数の作成の一覧の出力先。省略すると {SUMMARY}。")
@strict_option
def build(
    projects: tuple[Path, ...],
    output: Path | None,
    full: bool,
    since: Path | None,
    watch: bool,
    force: bool,
    jobs: int | None,
    summary: Path | None,
    strict: bool,
) -> int:
    """計算して、計算書を書き出す。

    複数のプロジェクトやフォルダを指定すると、変更のあったものをまとめて作る。
    """
    from .._api import building
    from . import terminal

    if len(projects) > 1 or projects[0].is_dir() or summary:
        if since or watch or (output and output.suffix.lower() in (".pdf", ".html", ".htm")):
            raise click.UsageError("複数の作成では、--since と --watch は使えず、-o はフォルダです。")
        home = output or (projects[0] if len(projects) == 1 and projects[0].is_dir() else Path())
        return _build_many(projects, output, full, force, jobs, summary or home / SUMMARY, strict)
    target = output or building.default_output(projects[0])
    if watch:
        return _keep_building(projects[0], target, full, since)
    with terminal.progress() as report:
        result = building.build(projects[0], target, full=full, since=since, progress=report)
    terminal.show_result(result)
    terminal.say(f"計算書: {target}")
    return status_of(result.verdict, strict)


def _build_many(
    paths: tuple[Path, ...], folder: Path | None, full: bool, force: bool, jobs: int | None, summary: Path, strict: bool
) -> int:
    """Returns the gravest exit status."""
    from .._api import batch
    from ..calc import VERDICTS
    from ..records.writing import write_atomically
    from . import terminal

    projects = batch.find_projects(paths)
    finished = batch.build_all(projects, batch.outputs_for(projects, folder), full, force, jobs)
    built = sorted(terminal.counted(finished, len(projects)), key=lambda each: projects.index(each.project))
    rows = [(str(b.project), b.name, batch.STATES[b.state], VERDICTS[b.verdict] if b.verdict else "—") for b in built]
    terminal.show_table(("プロジェクト", "工事名称", "処理", "判定"), rows)
    for each in built:
        if each.state == "failed":
            click.echo(printable(f"エラー: {each.message}"), err=True)
    write_atomically(summary, batch.summary(built))
    terminal.say(f"一覧（注意を含む）: {summary}")
    return max(DEFECT if each.is_defect else status_of(each.verdict, strict) for each in built)


def _keep_building(project: Path, target: Path, full: bool, since: Path | None) -> int:
    from .._api.watching import watch
    from ..calc import InputError
    from . import terminal

    try:
        for outcome in watch(project, target, full, since):
            if isinstance(outcome, InputError):
                show_problems(outcome)
                terminal.say("前の計算書はそのままです。")
            else:
                terminal.show_result(outcome)
                terminal.say(f"計算書: {target}（{time.strftime('%H:%M:%S')}）")
            terminal.say("入力の保存を待っています。Ctrl+C で終わります。")
    except KeyboardInterrupt:
        terminal.say("終了しました。")
    return FINE


@click.command(cls=Command)
@click.argument("project", type=PATH)
@json_option
@strict_option
def check(project: Path, as_json: bool, strict: bool) -> int:
    """計算だけを行い、判定を表示する。"""
    from .._api import loading

    result = loading.check(project)
    if as_json:
        echo_json(result.to_json())
    else:
        from .terminal import show_result

        show_result(result)
    return status_of(result.verdict, strict)


COMMANDS: tuple[click.Command, ...] = (build, check)
