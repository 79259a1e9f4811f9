"""Join the files in static/ into the one script and one style sheet that a widget sends."""

import json
import re
from functools import cache
from pathlib import Path

from ..figures import palette

STATIC = Path(__file__).parent / "static"
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.js)";\n', re.MULTILINE)
_NAMED_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


@cache
def script(entry: str) -> str:
    """Return `entry` after the files it imports. They share a scope, so names must not clash."""
    sources: dict[str, str] = {}

    def include(name: str) -> None:
        text = (STATIC / name).read_text(encoding="utf-8")
        for imported in _IMPORT.findall(text):
            if imported not in sources:
                include(imported)
        sources[name] = _NAMED_EXPORT.sub("", _IMPORT.sub("", text))

    include(entry)
    styles = zip(palette.KIND_NAMES, palette.KIND_COLOURS, palette.KIND_DASHES, strict=True)
    kinds = [{"name": name, "colour": colour, "dashes": dashes} for name, colour, dashes in styles]
    return "\n".join([f"const KINDS = {json.dumps(kinds)};", *sources.values()])


@cache
def stylesheet(*names: str) -> str:
    """Return the palette as CSS variables, then the shared rules and the named files."""
    light, dark = (
        " ".join(f"--hk-{name}: {colour};" for name, colour in colours.items())
        for colours in (palette.LIGHT, palette.DARK)
    )
    scope = ":is(.hk-panel, .hk-view)"
    dark_page = ':is([data-jp-theme-light="false"], .vscode-dark)'
    themes = [
        f"{scope} {{ {light} color-scheme: light; }}",
        f"{dark_page} {scope} {{ {dark} color-scheme: dark; }}",
        "@media (prefers-color-scheme: dark) {"
        f" .hk-page {scope} {{ {dark} color-scheme: dark; }} }}",
    ]
    files = [(STATIC / name).read_text(encoding="utf-8") for name in ("shared.css", *names)]
    return "\n".join(themes + files)
