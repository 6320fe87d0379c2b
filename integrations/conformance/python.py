"""Compares the example `python` with the module `tokenize` on every Python file in a folder.

Usage: python3.11 integrations/conformance/python.py EXAMPLE_BINARY [FOLDER]
The folder is the standard library unless it is given.
"""

import io
import re
import subprocess
import sys
import sysconfig
import tokenize
from itertools import zip_longest
from pathlib import Path

Token = tuple[str, str, str]  # The position, the kind and the text.

LEFT_OUT = {tokenize.COMMENT, tokenize.NL, tokenize.ENDMARKER}
ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "0": "\0"}


def expected_tokens(path: Path) -> list[Token] | None:
    """The module's tokens, or None if the file is not UTF-8 or the module finds an error."""
    try:
        lines = io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="\n")
        tokens = list(tokenize.generate_tokens(lines.readline))
    except (UnicodeDecodeError, tokenize.TokenError, IndentationError):
        return None
    if any(token.type == tokenize.ERRORTOKEN for token in tokens):
        return None
    return [
        (f"{line}:{column + 1}", tokenize.tok_name[kind], text)
        for kind, text, (line, column), _, _ in tokens
        if kind not in LEFT_OUT
    ]


def unescape(text: str) -> str:
    def character(escape: re.Match[str]) -> str:
        return chr(int(escape[1], 16)) if escape[1] else ESCAPES.get(escape[2], escape[2])

    return re.sub(r"\\u\{(\w+)\}|\\(.)", character, text)


def first_difference(binary: str, path: Path, expected: list[Token]) -> str | None:
    run = subprocess.run([binary, path], capture_output=True, encoding="utf-8", check=False)
    if run.returncode != 0:
        return f"exit status {run.returncode}: {run.stderr.strip()}"
    rows = (line.split("\t") for line in run.stdout.split("\n")[:-1])
    found = ((position, kind, unescape(text)) for position, kind, text in rows)
    for theirs, ours in zip_longest(expected, found):
        if theirs != ours:
            return f"tokenize has {theirs}, the example {ours}"
    return None


def python_files(folder: Path) -> list[Path]:
    paths = (path for path in folder.rglob("*.py") if path.is_file())
    return sorted(path for path in paths if "site-packages" not in path.relative_to(folder).parts)


def main() -> int:
    if sys.version_info[:2] != (3, 11) or len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    folder = Path(sys.argv[2] if len(sys.argv) == 3 else sysconfig.get_path("stdlib"))
    files = tokens = differing = left_out = 0
    for path in python_files(folder):
        expected = expected_tokens(path)
        if expected is None:
            left_out += 1
            continue
        files += 1
        tokens += len(expected)
        if difference := first_difference(sys.argv[1], path, expected):
            differing += 1
            print(f"{path}: {difference}")
    print(f"{files} files, {tokens} tokens, {differing} files differ, {left_out} left out")
    return 1 if differing or not files else 0


if __name__ == "__main__":
    sys.exit(main())
