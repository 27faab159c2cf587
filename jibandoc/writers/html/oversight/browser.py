"""For HTML output: an office's CSS without what only a browser would obey, since that cannot be inspected.

It needs Pango, because WeasyPrint is asked what it understands.
"""

import html
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser
from typing import Any

import cssselect2  # type: ignore[import-untyped]
import tinycss2  # type: ignore[import-untyped]
from weasyprint.css.media_queries import parse_media_query
from weasyprint.css.validation import preprocess_declarations

_KEPT_RULES = ("page", "font-face", "counter-style")
_PSEUDO_ELEMENTS = {None, "before", "after", "marker", "first-letter", "first-line"}
_STATES = {"hover", "active", "focus", "focus-within", "focus-visible", "target", "visited"}
_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}


def _words(tokens: Iterable[Any]) -> Iterator[str]:
    for token in tokens:
        if token.type == "ident":
            yield token.lower_value
        yield from _words(getattr(token, "arguments", ()))


class Sieve:
    """`dropped` names what it has left out."""

    def __init__(self) -> None:
        self.dropped: list[str] = []
        self.tells_media_apart = False

    def part(self, name: str, text: str) -> str:
        return self.stylesheet(text) if name == "style" else self.template(text)

    def stylesheet(self, css: str) -> str:
        return self._rules(tinycss2.parse_stylesheet(css, True, True)).replace("</", "<\\/")

    def template(self, markup: str) -> str:
        """With its style elements and attributes sifted, and whatever it leaves open closed."""
        rewriter = _Rewriter(self)
        rewriter.feed(markup)
        rewriter.close()
        return "".join(rewriter.output) + "".join(f"</{tag}>" for tag in reversed(rewriter.open))

    def declarations(self, source: Any, generates: bool = False) -> str:
        """A browser also lets `content` replace an element itself."""
        kept = []
        for each in tinycss2.parse_blocks_contents(source, True, True):
            if each.type == "qualified-rule":
                self.dropped.append(tinycss2.serialize(each.prelude).strip())
            elif each.type == "declaration":
                if list(preprocess_declarations("", [each])) and (generates or each.lower_name != "content"):
                    kept.append(each.serialize())
                else:
                    self.dropped.append(each.name)
        return ";".join(kept)

    def _rules(self, rules: Iterable[Any]) -> str:
        return "\n".join(self._rule(rule) for rule in rules if rule.type in ("qualified-rule", "at-rule"))

    def _rule(self, rule: Any) -> str:
        prelude = tinycss2.serialize(rule.prelude)
        if rule.type == "qualified-rule":
            try:
                selectors = cssselect2.compile_selector_list(rule.prelude)
            except cssselect2.SelectorError:
                selectors = []
            kinds = {selector.pseudo_element for selector in selectors}
            if selectors and kinds <= _PSEUDO_ELEMENTS and not _STATES & set(_words(rule.prelude)):
                return f"{prelude}{{{self.declarations(rule.content, None not in kinds)}}}"
            self.dropped.append(prelude.strip())
        elif rule.lower_at_keyword in _KEPT_RULES:
            return str(rule.serialize())
        elif rule.lower_at_keyword == "media" and rule.content and parse_media_query(rule.prelude):
            self.tells_media_apart = True
            return f"@media{prelude}{{{self._rules(tinycss2.parse_rule_list(rule.content, True, True))}}}"
        elif rule.lower_at_keyword != "charset":
            self.dropped.append(f"@{rule.at_keyword}{prelude}".strip()[:40])
        return ""


class _Rewriter(HTMLParser):
    def __init__(self, sieve: Sieve) -> None:
        super().__init__(convert_charrefs=False)
        self.sieve = sieve
        self.output: list[str] = []
        self.open: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._start(tag, attrs, ">")
        if tag not in _VOID:
            self.open.append(tag)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if "svg" in self.open or tag == "svg":
            self._start(tag, attrs, "/>")
        else:
            self.handle_starttag(tag, attrs)

    def _start(self, tag: str, attrs: list[tuple[str, str | None]], end: str) -> None:
        values = {name: value or "" for name, value in reversed(attrs)}
        if "style" in values and "svg" not in self.open:
            values["style"] = self.sieve.declarations(values["style"])
        self.sieve.tells_media_apart |= "media" in values
        if tag == "link":  # a browser is not allowed to load it, and the layout must not either
            return
        if tag == "style" and not parse_media_query(tinycss2.parse_component_value_list(values.get("media", ""))):
            self.sieve.dropped.append(values["media"][:40])
            values["media"] = "not all"
        self.output.append(f"<{tag}{''.join(f' {name}={_quoted(value)}' for name, value in values.items())}{end}")

    def handle_endtag(self, tag: str) -> None:
        while tag in self.open:
            self.output.append(f"</{(closed := self.open.pop())}>")
            if closed == tag:
                break

    def handle_data(self, data: str) -> None:
        self.output.append(self.sieve.stylesheet(data) if self.open[-1:] == ["style"] else data.replace("<", "&lt;"))

    def handle_entityref(self, name: str) -> None:
        self.output.append(f"&{name};")

    def handle_charref(self, name: str) -> None:
        self.output.append(f"&#{name};")


def _quoted(value: str) -> str:
    return f'"{html.escape(value)}"'
