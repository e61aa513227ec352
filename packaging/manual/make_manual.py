"""Turns README.md and docs/ into an HTML manual that needs no network.

Usage: make_manual.py CMARK_GFM SOURCE_FOLDER OUTPUT_FOLDER

cmark-gfm does the converting. This adds what GitHub would: an anchor for each heading, and links between the pages. It
fails if a link leads nowhere.
"""

import html
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from string import Template

HERE = Path(__file__).parent
LINK = re.compile(r'<(?:a href|img src)="([^"]*)"')


@dataclass
class Page:
    name: str  # Of its HTML file.
    title: str
    body: str


def plain_text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def with_anchor(heading: re.Match[str]) -> str:
    level, words = heading.groups()
    anchor = re.sub(r"[^\w\- ]", "", plain_text(words).lower()).replace(" ", "-")
    return f'<h{level} id="{anchor}">{words}</h{level}>'


def html_name(markdown_name: str) -> str:
    return "index.html" if markdown_name == "README.md" else markdown_name.removesuffix(".md") + ".html"


def within_manual(link: re.Match[str]) -> str:
    """All pages lie in one folder, where docs/ had them."""
    if "://" in link[1]:
        return link[0]
    path, mark, anchor = link[1].removeprefix("../").removeprefix("docs/").partition("#")
    return link[0].replace(link[1], (html_name(path) if path.endswith(".md") else path) + mark + anchor)


def convert(converter: str, source: Path) -> Page:
    body = subprocess.run([converter, "--extension", "table", source], check=True, capture_output=True).stdout.decode()
    body = LINK.sub(within_manual, re.sub(r"<h(\d)>(.*?)</h\1>", with_anchor, body))
    return Page(html_name(source.name), plain_text(body.partition("</h1>")[0]), body)


def broken_links(pages: list[Page], output: Path) -> list[str]:
    bodies = {page.name: page.body for page in pages}
    broken = []
    for page in pages:
        for target in LINK.findall(page.body):
            path, _, anchor = target.partition("#")
            path = path or page.name
            exists = (output / path).is_file() and (not anchor or f'id="{anchor}"' in bodies.get(path, ""))
            if "://" not in target and not exists:
                broken.append(f"{page.name}: the link to {target} leads nowhere")
    return broken


def navigation(pages: list[Page], shown: Page) -> str:
    def link(page: Page) -> str:
        current = ' aria-current="page"' if page is shown else ""
        return f'<a href="{page.name}"{current}>{html.escape(page.title)}</a>'

    return "\n".join(map(link, pages))


def main(converter: str, source: Path, output: Path) -> int:
    first = convert(converter, source / "README.md")
    others = [convert(converter, path) for path in sorted((source / "docs").glob("*.md"))]
    # The pages come in the order in which the table at the end of the README lists them.
    pages = [first, *sorted(others, key=lambda page: first.body.rfind(f'href="{page.name}'))]

    shutil.rmtree(output, ignore_errors=True)
    shutil.copytree(source / "docs/images", output / "images")
    template = Template((HERE / "page.html").read_text(encoding="utf-8"))
    for page in pages:
        text = template.substitute(title=html.escape(page.title), navigation=navigation(pages, page), body=page.body)
        (output / page.name).write_text(text, encoding="utf-8")

    if broken := broken_links(pages, output):
        print("\n".join(broken), file=sys.stderr)
        shutil.rmtree(output)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])))
