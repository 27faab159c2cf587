"""The files that systems and office programs leave in any folder that someone has opened."""

import re
from pathlib import Path

_FILE = re.compile(
    r"(eh)?thumbs(_vista)?\.db|desktop\.ini|\.ds_store|\.directory|icon\r|\._.*|~\$.*|\.~lock\..*#|.*:zone\.identifier",
    re.IGNORECASE,
)
_FOLDER = re.compile(
    r"\$recycle\.bin|system volume information|\.trash(es|-\d+)|\.spotlight-v100|\.fseventsd|\.temporaryitems"
    r"|\.appledouble|lost\+found|@eadir|#recycle",
    re.IGNORECASE,
)


def is_litter(path: Path, root: Path) -> bool:
    """A PDF does not become litter by taking such a file's name."""
    if any(_FOLDER.fullmatch(name) for name in path.relative_to(root).parent.parts):
        return True
    if not _FILE.fullmatch(path.name):
        return False
    try:
        if not path.is_file():
            return False
        with path.open("rb") as stream:
            return stream.read(5) != b"%PDF-"
    except OSError:  # its owner holds it
        return True
