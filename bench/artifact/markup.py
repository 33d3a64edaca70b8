"""Pieces of HTML. A plain str is always escaped, and an Html never."""

import base64
import html
import re
from typing import Iterable, Sequence


class Html(str):
    pass


TONES = {"passed": "good", "met": "good", "failed": "bad", "missed": "bad"}


def join(parts: Iterable[object]) -> Html:
    return Html("".join(p if isinstance(p, Html) else html.escape(str(p)) for p in parts))


def tag(name: str, *parts: object, **attributes: str) -> Html:
    """Write class_ for the attribute class."""
    settings = "".join(f' {key.rstrip("_")}="{html.escape(text)}"'
                       for key, text in attributes.items())
    return Html(f"<{name}{settings}>{join(parts)}</{name}>")


def verdict(word: str) -> Html:
    return tag("span", word, class_="verdict " + TONES.get(word, "open"))


def cell(value: object) -> object:
    if value is None:
        return "no bound"
    if isinstance(value, int) or isinstance(value, float) and value >= 1000:
        return f"{value:,.0f}"
    return f"{value:.3g}" if isinstance(value, float) else value


def table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> Html:
    return tag("table", tag("tr", *(tag("th", title) for title in header)),
               *(tag("tr", *(tag("td", cell(value)) for value in row)) for row in rows))


def image(png: bytes, description: str) -> Html:
    encoded = base64.b64encode(png).decode()
    return Html(f'<img alt="{html.escape(description)}" src="data:image/png;base64,{encoded}">')


def from_markdown_line(text: str) -> Html:
    """Keeps code spans, and drops emphasis and the targets of links."""
    plain = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", text).replace("**", "")
    return join(tag("code", part) if at % 2 else part for at, part in enumerate(plain.split("`")))


def cells_of(line: str) -> list[str]:
    return [text.strip() for text in re.split(r"(?<!\\)\|", line.strip())[1:-1]]


def from_markdown_block(block: str) -> Html:
    """A table, or else a paragraph for each line."""
    lines = block.strip().splitlines()
    if not block.lstrip().startswith("|"):
        return join(tag("p", from_markdown_line(line.removeprefix("- "))) for line in lines)
    return table(cells_of(lines[0]), map(cells_of, lines[2:]))
