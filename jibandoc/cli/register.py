"""`archive rebuild`."""

from pathlib import Path

import click

from .app import FINE, PATH, UNUSABLE, Command, printable, show_problems


@click.command(cls=Command)
@click.argument("folder", type=PATH, metavar="ARCHIVE")
def rebuild(folder: Path) -> int:
    """失われた台帳を、保管している PDF から作り直す。

    台帳が読めるときは、載っていない PDF を加えるだけで、何も消さない。
    """
    from .._api.register import rebuild_register
    from ..calc import InputError

    outcome = rebuild_register(folder)
    lines = [f"台帳に加えました: {entry.file}（保存期限 {entry.keep_until}）" for entry in outcome.added]
    lines += [f"注意: {note}" for note in outcome.notes]
    lines.append(f"台帳: {outcome.count} 件（加えたもの {len(outcome.added)} 件）")
    for line in lines:
        click.echo(printable(line))
    if outcome.problems:
        show_problems(InputError(outcome.problems))
        return UNUSABLE
    return FINE
