"""pyHanko's comparison of a signed revision with the later ones, at a cost that a long document can bear.

The library lists every path from the trailer to every object. WeasyPrint makes each label of a figure an object
that leads to all the fonts, and every page leads to all the labels, so there are pages × labels × glyphs paths.
The comparison asks only for the paths to the objects that were written again and to the form's objects, so the
branches that lead to neither are skipped. This uses pyHanko's internals, which is why its version is pinned.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import HistoricalResolver
from pyhanko.sign.diff_analysis import DEFAULT_DIFF_POLICY, StandardDiffPolicy

_BACKLINKS = ("/P", "/Parent")


def _references(value: Any, skipped: Iterable[str] = ()) -> Iterator[generic.Reference]:
    if isinstance(value, generic.IndirectObject):
        yield value.reference
    elif isinstance(value, dict):
        for key, item in dict.items(value):
            if key not in skipped:
                yield from _references(item, skipped)
    elif isinstance(value, list):
        for item in list.__iter__(value):
            yield from _references(item, skipped)


def _closure(
    start: Iterable[generic.Reference], neighbours: Callable[[generic.Reference], Iterable[generic.Reference]]
) -> set[generic.Reference]:
    found = set(start)
    waiting = list(found)
    while waiting:
        new = set(neighbours(waiting.pop())) - found
        found |= new
        waiting.extend(new)
    return found


def _asked_for(old: HistoricalResolver) -> set[generic.Reference]:
    """The objects of any later revision, the form's objects, and the catalogue."""
    xrefs = old.reader.xrefs
    later = range(old.revision + 1, xrefs.total_revisions)
    written = {reference for revision in later for reference in xrefs.explicit_refs_in_revision(revision)}
    form = _closure(
        _references(dict.get(old.root, "/AcroForm"), _BACKLINKS),
        lambda reference: _references(old(reference), _BACKLINKS),
    )
    return written | form | {old.root_ref}


class _Pruned(HistoricalResolver):
    """A revision in which an object that leads to nothing asked for is empty."""

    def __init__(self, old: HistoricalResolver) -> None:
        super().__init__(old.reader, old.revision)
        holders: dict[generic.Reference, set[generic.Reference]] = defaultdict(set)
        for holder in _closure(_references(old.trailer_view), lambda reference: _references(old(reference))):
            for reference in _references(old(holder)):
                holders[reference].add(holder)
        self.kept = _closure(_asked_for(old), lambda reference: holders[reference])

    def __call__(self, ref: generic.Reference) -> Any:
        return self.get_object(ref) if ref in self.kept else generic.NullObject()


def list_paths(old: HistoricalResolver) -> None:
    """Fill the library's list of paths, so that it does not make its own."""
    if old._indirect_object_access_cache is None:
        pruned = _Pruned(old)
        pruned._load_reverse_xref_cache()  # type: ignore[no-untyped-call]
        old._indirect_object_access_cache = pruned._indirect_object_access_cache


class _Policy(StandardDiffPolicy):
    def apply(self, old: HistoricalResolver, new: HistoricalResolver, *rest: Any, **options: Any) -> Any:
        list_paths(old)
        return super().apply(old, new, *rest, **options)


DIFF_POLICY = _Policy(DEFAULT_DIFF_POLICY.global_rules, DEFAULT_DIFF_POLICY.form_rule)
