"""Sphinx's settings. The pages are plain Markdown for the repository, and are fitted to the site here."""

import os
import re
from pathlib import Path

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

import stableridge

DOCS = Path(__file__).resolve().parent
README = DOCS.parent / "README.md"

project = "stableridge"
author = "The stableridge developers"
release = stableridge.__version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "numpydoc"]

html_theme = "furo"
html_title = f"{project} {release}"
html_show_copyright = False
html_copy_source = False
myst_heading_anchors = 4
toc_object_entries_show_parents = "hide"

default_role = "literal"
autodoc_typehints = "none"
autodoc_default_options = {"members": True}
numpydoc_show_class_members = False
numpydoc_class_members_toctree = False

# Relative paths: in "](path)" or "[name]: path", and as a whole link that may lead to a folder.
PATH = re.compile(r"(\]\(|^\[[^]]+\]: +)(?![a-z]+:)([^\s)#]+)", re.MULTILINE)
LINK = re.compile(r"\[([^][]*)\]\(([^\s)#:]+)\)")


def relinked(text: str, folder: Path) -> str:
    """The text of a page in `folder`, with links for the site. Sphinx copies the files that they name."""

    def without_folder(link: re.Match[str]) -> str:
        label, target = link[1], (folder / link[2]).resolve()
        if not target.is_dir():
            return link[0]
        path = target.relative_to(DOCS.parent).as_posix()
        return label if path in label else f"{label} (`{path}`)"

    def from_docs(path: re.Match[str]) -> str:
        target = (folder / path[2]).resolve()
        return path[1] + ("index.md" if target == README else Path(os.path.relpath(target, DOCS)).as_posix())

    return PATH.sub(from_docs, LINK.sub(without_folder, text))


def read_page(app: Sphinx, name: str, source: list[str]) -> None:
    """The front page is the README, with the contents that index.md lists."""
    if name == "index":
        contents = source[0][source[0].index("```{toctree}") :]
        source[0] = f"{relinked(README.read_text(encoding='utf-8'), README.parent)}\n{contents}"
    elif (DOCS / f"{name}.md").exists():
        source[0] = relinked(source[0], DOCS)


def link_names(app: Sphinx, page: nodes.document) -> None:
    """Makes a link of each public name in code font, such as `KDE` or `sr.theory.regularity`."""
    for literal in list(page.findall(nodes.literal)):
        match = re.fullmatch(r"(?:sr\.|stableridge\.)?((\w+)(?:\.\w+)*)(?:\(.*\))?", literal.astext())
        linked = isinstance(literal.parent, nodes.reference | nodes.title | addnodes.pending_xref)
        if match and match[2] in {*stableridge.__all__, "dask", "sklearn"} and not linked:
            target = f"stableridge.{match[1]}"
            link = addnodes.pending_xref("", refdomain="py", reftype="obj", reftarget=target)
            literal.parent.replace(literal, link)
            link += literal


def signature(app: Sphinx, kind: str, name: str, thing: object, *rest: object) -> tuple[str, None] | None:
    """A class with no Parameters is a result, which users do not build, so its constructor is not shown."""
    return ("", None) if kind == "class" and "Parameters\n" not in (thing.__doc__ or "") else None


def setup(app: Sphinx) -> None:
    app.connect("source-read", read_page)
    app.connect("doctree-read", link_names)
    app.connect("autodoc-process-signature", signature)
