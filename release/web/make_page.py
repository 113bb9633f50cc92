"""make_page.py FOLDER VERSION OUTPUT: joins the module, the samples and the licences in FOLDER with the page's code."""

import base64
import hashlib
import json
import sys
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VIEWER = ROOT / "lib/h3m/viewer/page"
WEB = ROOT / "tools/web"

# An icon of its own keeps the browser from asking a server for one.
ICON = (
    "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E"
    "%3Crect width='16' height='16' rx='3' fill='%230b5cc4'/%3E"
    "%3Cpath d='M4.5 13.5V3h7l-2 2.5 2 2.5h-7' fill='%23fff' stroke='%23fff' stroke-linejoin='round'/%3E%3C/svg%3E"
)


def to_base64(content: bytes) -> str:
    return base64.b64encode(content).decode()


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def code(pattern: str) -> str:
    """The viewer's files, and then the page's own. embedded_source.js would start the viewer of a report."""
    paths = sorted(VIEWER.rglob(pattern)) + sorted((WEB / "page").glob(pattern))
    return "".join(read(path) for path in paths if path.name != "embedded_source.js")


def allowed(text: str) -> str:
    return f"'sha256-{to_base64(hashlib.sha256(text.encode()).digest())}'"


def block(name: str, content: bytes) -> str:
    return f'<script type="application/zlib" id="data-{name}">{to_base64(zlib.compress(content, 9))}</script>\n'


def page(folder: Path, version: str) -> str:
    style, script = code("*.css"), code("*.js")
    policy = (
        f"default-src 'none'; img-src data:; style-src {allowed(style)}; "
        f"script-src {allowed(script)} 'wasm-unsafe-eval'; worker-src blob:; base-uri 'none'; form-action 'none'; "
        "require-trusted-types-for 'script'; trusted-types worker"
    )
    body = read(WEB / "page/shell.html").replace("@VERSION@", version).replace("@VIEWER@", read(VIEWER / "body.html"))
    samples = {path.name: to_base64(path.read_bytes()) for path in sorted(folder.glob("samples/*.h3[mc]"))}
    licences = sorted(folder.glob("licenses/*"), key=lambda path: (path.stem != "h3mkit", path.name))
    blocks = {
        "module": (folder / "h3mkit.wasm").read_bytes(),
        "worker": (read(folder / "h3mkit.js") + read(WEB / "worker/worker.js")).encode(),
        "samples": json.dumps(samples).encode(),
        "licences": b"\n".join(f"==== {path.stem}\n\n".encode() + path.read_bytes() for path in licences),
    }
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="description" content="Check and compare maps for Heroes of Might and Magic III in your browser.">
<title>h3mkit</title>
<link rel="icon" href="{ICON}">
<style>{style}</style>
<script>{script}</script>
</head>
<body>
{body}{"".join(block(name, content) for name, content in blocks.items())}</body>
</html>
"""


if __name__ == "__main__":
    Path(sys.argv[3]).write_text(page(Path(sys.argv[1]), sys.argv[2]), encoding="utf-8")
