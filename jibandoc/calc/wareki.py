"""Dates in the Japanese calendar."""

import datetime
import re

_ERAS = (
    ("令和", "R", datetime.date(2019, 5, 1)),
    ("平成", "H", datetime.date(1989, 1, 8)),
    ("昭和", "S", datetime.date(1926, 12, 25)),
)
_DATE = re.compile(r"(?:(令和|平成|昭和|[RHS])\.?(\d{1,2}|元)|(\d{4}))[年./-](\d{1,2})[月./-](\d{1,2})日?")


def parse_date(text: str) -> datetime.date | None:
    """Read 2026-04-01, 2026年4月1日, 令和8年4月1日 or R8.4.1. A date before its era began is none."""
    if not (match := _DATE.fullmatch(text.upper())):
        return None
    start = next((start for name, letter, start in _ERAS if match[1] in (name, letter)), None)
    year = start.year + int(match[2].replace("元", "1")) - 1 if start else int(match[3])
    try:
        date = datetime.date(year, int(match[4]), int(match[5]))
    except ValueError:
        return None
    return date if date >= (start or _ERAS[-1][2]) else None


def both_calendars(date: datetime.date) -> str:
    name, _, start = next(era for era in _ERAS if date >= era[2])
    year = date.year - start.year + 1
    day = f"{date.month}月{date.day}日"
    return f"{name}{'元' if year == 1 else year}年{day}（{date.year}年{day}）"
