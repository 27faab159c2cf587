"""The command group: Japanese help and usage errors, and the exit status of every failure."""

import contextlib
import json
import re
import sys
from pathlib import Path
from typing import Any

import click

from .._version import __version__

FINE, FAILED, UNUSABLE, DEFECT = 0, 1, 2, 3
INTERRUPTED = 130

PATH = click.Path(path_type=Path, readable=False)
json_option = click.option("--json", "as_json", is_flag=True, help="結果を JSON で出力する。")

_HEADINGS = {"Options": "オプション", "Commands": "コマンド"}
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Users' text without the control characters that a terminal would obey."""
    return _CONTROL.sub(" ", text)


def echo_json(data: object, indent: int | None = None) -> None:
    """JSON is UTF-8 whatever the console's encoding."""
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, indent=indent)
    click.echo(text.encode(errors="replace"))


class _Formatter(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        self.write(f"使い方: {prog} {args}\n")

    def write_heading(self, heading: str) -> None:
        super().write_heading(_HEADINGS.get(heading, heading))


class _Context(click.Context):
    formatter_class = _Formatter


class Command(click.Command):
    context_class = _Context

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.options_metavar = "[オプション]"

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        if option := super().get_help_option(ctx):
            option.help = "この説明を表示する。"
        return option

    def get_short_help_str(self, limit: int = 45) -> str:
        return (self.help or "").strip().splitlines()[0]


class Group(Command, click.Group):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.subcommand_metavar = "コマンド [引数]..."


class _App(Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        kwargs["standalone_mode"] = False
        status: int | None
        try:
            status = super().main(*args, **kwargs)
        except SystemExit as error:  # click and rich answer a closed pipe with status 1, which here means NG
            status = UNUSABLE if error.code else FINE
        except BaseException as error:  # a panic in an extension is no Exception
            status = UNUSABLE
            with contextlib.suppress(Exception):  # the message may be what cannot be written
                status = _report(error)
        sys.exit(status or FINE)


def _report(error: BaseException) -> int:
    """Says what stopped the command, and returns the exit status."""
    if isinstance(error, click.exceptions.NoArgsIsHelpError):
        click.echo(error.ctx.get_help())
        return UNUSABLE
    if isinstance(error, click.UsageError):
        command = error.ctx.command_path if error.ctx else "jibandoc"
        remedy = f"{command} --help で使い方を確かめてください。"
        click.echo(printable(f"エラー: {_usage_cause(error)}\n  対処: {remedy}"), err=True)
        return UNUSABLE
    if isinstance(error, click.Abort) and isinstance(error.__cause__, EOFError):  # data ended; nobody pressed a key
        error = error.__cause__
    if isinstance(error, click.Abort | KeyboardInterrupt):
        click.echo("中断しました。", err=True)
        return INTERRUPTED
    if _is_input_error(error):
        show_problems(error)
        return UNUSABLE
    from .._api.failures import failure_of

    failure = failure_of(error)
    click.echo(printable(f"エラー: {failure}"), err=True)
    return DEFECT if failure.is_defect else UNUSABLE


def _is_input_error(error: BaseException) -> bool:
    try:
        from ..calc.problems import InputError
    except Exception:  # importing it may be what failed
        return False
    return isinstance(error, InputError)


def show_problems(error: Any) -> None:
    click.echo(printable(f"エラー: 問題が {len(error.problems)} 件あります。\n{error}"), err=True)


def _usage_cause(error: click.UsageError) -> str:
    if isinstance(error, click.NoSuchOption):
        return f"オプション {error.option_name} はありません。"
    if isinstance(error, click.BadOptionUsage):
        return f"オプション {error.option_name} の値の書き方が違います。"
    if isinstance(error, click.BadParameter) and error.param:
        name = error.param.opts[-1] if isinstance(error.param, click.Option) else error.param.human_readable_name
        return f"{name} の指定が{'ありません' if isinstance(error, click.MissingParameter) else '正しくありません'}。"
    if not error.message.isascii() and not error.message.startswith(("No such", "Got un")):
        return error.message
    word = re.search(r"'(.+?)'|\((.+)\)", error.message)
    return f"コマンドか引数{f'「{word[1] or word[2]}」' if word else ''}が正しくありません。"


@click.group(cls=_App, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="jibandoc %(version)s", help="版を表示する。")
def app() -> None:
    """ボーリング柱状図と設計条件から構造計算書を作る。

    \b
    終了コード: 0 問題なし、1 NG や適用範囲外がある、2 入力やファイル、環境に問題がある、3 プログラムの不具合
    """
