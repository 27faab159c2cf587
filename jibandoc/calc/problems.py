"""What is wrong with a user's input, in the terms that the user needs to mend it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace


def pointer_to(*steps: str | int) -> str:
    return "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in steps)


def pointer_of(path: str) -> str:
    """The pointer for a path of fields, such as `layers[2].bottom`."""
    return pointer_to(*re.findall(r"[^.\[\]]+", path))


@dataclass(frozen=True)
class Problem:
    """One fault in the input. The cause, the remedy and the place are Japanese, for people.

    `pointer` is for programs: the JSON Pointer (RFC 6901) of the field in the project, such as
    `/items/0/loads/long/vertical`. The field may be one that is missing. For a fault inside another file, it is
    that of the entry that names the file.
    """

    cause: str
    remedy: str
    place: str = ""
    file: str = ""
    pointer: str = ""

    def within(self, file: str, place: str = "") -> "Problem":
        """Locate a problem that was raised without knowledge of its file."""
        if self.file:
            return self
        return replace(self, file=file, place=" ".join(part for part in (place, self.place) if part))

    def __str__(self) -> str:
        where = ": ".join(part for part in (self.file, self.place) if part)
        return f"{where}\n  原因: {self.cause}\n  対処: {self.remedy}"


class InputError(Exception):
    """The input is unusable. `problems` lists every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(cause: str, remedy: str, place: str = "", file: str = "") -> InputError:
    """An error with a single problem."""
    return InputError([Problem(cause, remedy, place, file)])
