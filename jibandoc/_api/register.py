"""Rebuilding an archive's register, holding each PDF to what `archive add` asks of it."""

import datetime
from pathlib import Path

from ..records import recovery
from ..records.record import Record
from .keeping import _intact


def rebuild_register(folder: Path) -> recovery.Recovery:
    def examined(path: Path) -> tuple[Record, list[str]]:
        _, record, signatures = _intact(path)
        return record, [signature.signer for signature in signatures if not signature.is_timestamp]

    return recovery.rebuild(folder, examined, datetime.date.today())
