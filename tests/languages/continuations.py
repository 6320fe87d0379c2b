"""Prints random programs with lines that hold only a backslash, and the blocks that CPython finds in them.

Usage: python3.11 tests/languages/continuations.py 300 > tests/languages/continuations.txt

The answers are the compiler's. The module `tokenize` gets such lines wrong.
"""

import ast
import random
import sys

MARGINS = ["", "", "", " ", " ", "  ", "  ", "\t", " " * 8, " \f", "\f "]
NO_CODE = ["\\", "\\", "\\", "\\", "", "#"]
ENDINGS = ["", "", "", " ", "#", "b"]


def program() -> str:
    lines = []
    for code in ["if a:", *random.choices(["if a:", "b", "b", "b"], k=random.randrange(3)), "b"]:
        lines += [*random.choices(NO_CODE, k=random.randrange(3)), code]
    lines += random.choices(NO_CODE, k=random.randrange(3))
    line_break = random.choice(["\n", "\n", "\r\n", "\r"])
    text = "".join(random.choice(MARGINS) + line + line_break for line in lines)
    return text + random.choice(ENDINGS)


def outline(block: list[ast.stmt]) -> str:
    return " ".join(f"if a ; {{ {outline(it.body)} }}" if isinstance(it, ast.If) else "b ;" for it in block)


def main() -> None:
    random.seed(1)
    for index in range(int(sys.argv[1])):
        # Most random programs are invalid, and a valid one tells more.
        wants_error = index % 4 == 0
        answer = None
        while answer is None or (answer == "error") != wants_error:
            text = program()
            try:
                answer = outline(ast.parse(text).body)
            except IndentationError:
                answer = "error"
            except SyntaxError:
                answer = None  # The input ends in a continuation, which is no matter of indentation.
        print(text.translate(str.maketrans(" \t\f\r\n", ".TFRN")), answer)


main()
