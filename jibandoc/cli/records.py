"""`diff`, `extract`, `sign`, `renew`, `verify` and `archive`."""

import os
import sys
from pathlib import Path

import click

from .app import FAILED, FINE, PATH, UNUSABLE, Command, Group, echo_json, json_option, printable, show_problems
from .verification import report_lines

PASSWORD = "JIBANDOC_KEY_PASSWORD"

_output = click.option("-o", "--output", type=PATH, required=True, metavar="OUT.pdf", help="出力先。")


def _say(text: str) -> None:
    click.echo(printable(text))


def _warn(notes: list[str]) -> None:
    for note in notes:
        click.echo(printable(f"注意: {note}"), err=True)


@click.command(cls=Command)
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@json_option
def diff(old: Path, new: Path, as_json: bool) -> int:
    """2 つのプロジェクトか PDF を比べる。"""
    from .._api.comparing import compare, snapshot

    comparison = compare(snapshot(old), snapshot(new))
    if as_json:
        echo_json(comparison.to_json())
        return FAILED if comparison.changed else FINE
    from .terminal import show_table

    if rows := [row[:4] for row in comparison.rows()]:
        show_table(("区分（原因）", "箇所", "変更前", "変更後"), rows)
    if comparison.old.program != comparison.new.program:
        _say(f"プログラムの版: {comparison.old.program} → {comparison.new.program}")
    for side in (comparison.old, comparison.new):
        if side.project is None:
            _say(f"{side.file} の入力はこの版で計算できないため、記録された結果だけを比べました。")
    counts = f"判定 {len(comparison.verdicts)} 件、入力 {len(comparison.inputs)} 件、結果 {len(comparison.results)} 件"
    _say(f"変更: {counts}" if comparison.changed else "変更はありません。")
    return FAILED if comparison.changed else FINE


@click.command(cls=Command)
@click.argument("document", type=PATH, metavar="DOC.pdf")
@click.option("-o", "--output", type=PATH, required=True, metavar="DIR", help="取り出す先のフォルダ。")
def extract(document: Path, output: Path) -> None:
    """PDF からプロジェクトを取り出す。"""
    from .._api import comparing

    project = comparing.extract(document, output)
    _say(f"プロジェクト: {project}\n{comparing.rebuilding_advice(document, project)}")


@click.command(cls=Command)
@click.argument("document", type=PATH, metavar="DOC.pdf")
@click.option("--key", type=PATH, required=True, metavar="KEY.p12", help="PKCS#12 の鍵。")
@_output
@click.option("--visible", is_flag=True, help="表紙に署名の印を付ける。")
@click.option("--timestamp", metavar="URL", help="RFC 3161 のタイムスタンプのサーバー。")
def sign(document: Path, key: Path, output: Path, visible: bool, timestamp: str | None) -> None:
    """PDF に電子署名する。

    パスワードは、問合せに答えるか、環境変数 JIBANDOC_KEY_PASSWORD で渡す。
    """
    from .._api import keeping

    password = os.environ.get(PASSWORD)
    if password is None and not sys.stdin.isatty():
        if not (password := sys.stdin.readline()):
            raise click.UsageError(
                f"鍵のパスワードがありません。端末で実行するか、環境変数 {PASSWORD} で渡してください。"
            )
        password = password.rstrip("\r\n")
    if password is None:
        password = str(click.prompt("鍵のパスワード", hide_input=True, default="", show_default=False, err=True))
    notes = keeping.sign(document, key, password, output, visible, timestamp)
    _say(f"署名しました: {output}")
    _warn(notes)


@click.command(cls=Command)
@click.argument("document", type=PATH, metavar="DOC.pdf")
@click.option("--timestamp", required=True, metavar="URL", help="RFC 3161 のタイムスタンプのサーバー。")
@_output
def renew(document: Path, timestamp: str, output: Path) -> None:
    """署名済みの PDF のタイムスタンプを更新する。"""
    from .._api import keeping

    notes = keeping.renew(document, output, timestamp)
    _say(f"タイムスタンプを加えました: {output}")
    _warn(notes)


@click.command(cls=Command)
@click.argument("document", type=PATH, metavar="DOC.pdf")
@click.option("--trust", type=PATH, multiple=True, metavar="CERT.pem", help="信頼する証明書。繰り返せる。")
@json_option
def verify(document: Path, trust: tuple[Path, ...], as_json: bool) -> int:
    """署名と頁を確かめ、埋め込まれた入力から計算し直す。"""
    from .._api import keeping

    report = keeping.verify(document, trust)
    if as_json:
        echo_json(report)
    else:
        _say("\n".join(report_lines(report)))
    return FINE if report["valid"] else FAILED


@click.group(cls=Group)
def archive() -> None:
    """計算書を保管庫に登録し、探し、点検する。"""


@archive.command(cls=Command)
@click.argument("folder", type=PATH, metavar="ARCHIVE")
@click.argument("documents", nargs=-1, required=True, type=PATH, metavar="DOC.pdf...")
def add(folder: Path, documents: tuple[Path, ...]) -> int:
    """保管庫のフォルダに PDF を登録する。"""
    from .._api.keeping import archive_add
    from ..calc import InputError

    if folder.is_file():
        raise click.UsageError("保管庫のフォルダを先に、PDF を後に書いてください。")
    status = FINE
    for document in documents:
        try:
            entry, notes = archive_add(folder, document)
        except InputError as error:
            show_problems(error)
            status = UNUSABLE
        else:
            _say(f"登録: {folder / entry.file}（保存期限 {entry.keep_until}）{''.join(notes)}")
    return status


@archive.command("list", cls=Command)
@click.argument("folder", type=PATH, metavar="ARCHIVE")
@click.option("--job", default="", metavar="TEXT", help="工事名称か業務番号に含まれる文字。")
@click.option("--from", "first", metavar="DATE", help="この日以降に作成したもの。和暦も書ける。")
@click.option("--to", "last", metavar="DATE", help="この日以前に作成したもの。")
@json_option
def search(folder: Path, job: str, first: str | None, last: str | None, as_json: bool) -> None:
    """台帳を表示する。"""
    from ..calc.fields import normal
    from ..calc.wareki import parse_date
    from ..records.archive import entries
    from .terminal import show_table

    low, high = (parse_date(normal(text)) if text else None for text in (first, last))
    if (first and not low) or (last and not high):
        raise click.UsageError("日付は 2026-04-01 か 令和8年4月1日 のように書いてください。")
    found = [
        entry
        for entry in entries(folder)
        if normal(job).casefold() in normal(f"{entry.job}\n{entry.number}").casefold()
        and (low or entry.date) <= entry.date <= (high or entry.date)
    ]
    if as_json:
        echo_json([entry.model_dump(mode="json") for entry in found])
    else:
        show_table(
            ("工事名称", "業務番号", "版", "作成日", "保存期限", "署名者", "ファイル"),
            [entry.row[:7] for entry in found],
        )


@archive.command("check", cls=Command)
@click.argument("folder", type=PATH, metavar="ARCHIVE")
@json_option
def inspect(folder: Path, as_json: bool) -> int:
    """書き換えられたもの、失われたもの、台帳にないものを探す。"""
    from ..records.archive import faults

    found = faults(folder)
    if as_json:
        echo_json(found)
    else:
        for kind, name in (
            ("changed", "書き換えられています"),
            ("missing", "失われています"),
            ("stray", "台帳にありません"),
        ):
            for file in found[kind]:
                _say(f"{name}: {file}")
        _say("保管庫に問題があります。" if any(found.values()) else "保管庫は台帳のとおりです。")
    return FAILED if any(found.values()) else FINE


COMMANDS: tuple[click.Command, ...] = (diff, extract, sign, renew, verify, archive)
