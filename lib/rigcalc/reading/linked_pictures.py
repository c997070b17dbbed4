"""The pictures that a notebook's prose links to."""

import html
import re
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import unquote

from rigcalc.reading.notebook import Notebook
from rigcalc.typeset.wording import escape

IMAGE = re.compile(r"!\[([^\]]*)\]\(\s*<?([^)>\"]+?)>?(?:\s+\"[^\"]*\")?\s*\)")


def with_plain_images(markdown: str) -> str:
    """`<img src=...>` and `![caption][name]` as `![caption](file){...}`."""

    def of_tag(tag: re.Match[str]) -> str:
        pairs = re.findall(r"([\w-]+)\s*=\s*(?:\"([^\"]*)\"|'([^']*)'|([^\s>]+))", tag[0])
        given = {name.lower(): html.unescape("".join(values)) for name, *values in pairs}
        given |= dict(re.findall(r"(?<![\w-])(width|height)\s*:\s*([^;]+)", given.get("style", "")))
        sizes = " ".join(f"{side}={given[side].replace(' ', '')}" for side in ("width", "height") if side in given)
        label = f"#{given['id']} " if "id" in given else ""
        return f"![{escape(re.sub(r'[][]', '', given.get('alt', '')))}]({given.get('src', '?')}){{{label}{sizes}}}"

    def of_reference(image: re.Match[str]) -> str:
        defined = re.search(rf"(?mi)^\[{re.escape(image[2] or image[1])}\]:\s*(\S+)", markdown)
        return f"![{image[1]}]({defined[1]})" if defined else image[0]

    with_tags = re.sub(r"`[^`]*`|<img\b[^>]*>", lambda each: each[0] if each[0][0] == "`" else of_tag(each), markdown)
    return re.sub(r"!\[([^\]]*)\](?:\[([^\]]*)\]|(?!\())", of_reference, with_tags)


def linked_pictures(notebook: Notebook, translations: Iterable[str] = ()) -> list[Path]:
    texts = [*(cell.source for cell in notebook.cells_with_parts), *translations]
    found = (IMAGE.findall(with_plain_images(text)) for text in texts if "![" in text or "<img" in text)
    return [notebook.path.parent / unquote(source) for images in found for _, source in images]
