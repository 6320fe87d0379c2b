"""Compares the example `log` with the package `apachelogs` on access logs.

Usage: python3 integrations/conformance/log.py EXAMPLE_BINARY [LOG..]
With no log, it makes up a seeded one. It needs `pip install apachelogs`.
"""

import ipaddress
import random
import subprocess
import sys
import tempfile
from datetime import datetime, timedelta, timezone
from itertools import zip_longest
from pathlib import Path

import apachelogs
from apachelogs.util import unescape

PARSERS = [apachelogs.LogParser(form) for form in (apachelogs.COMBINED, apachelogs.COMMON)]
MADE_UP_LINES = 50_000
PIECES = ["/", "a", "index.html", "?q=1", " ", "-", "[", "] ", r"\"", r"\\", r"\x16", "200", r"\" 200 1 \""]


def expected_row(line: str) -> list[str]:
    try:
        entry = PARSERS[0].parse(line)
    except apachelogs.InvalidEntryError:
        entry = PARSERS[1].parse(line)
    headers = getattr(entry, "headers_in", {})
    fields = [
        ipaddress.ip_address(entry.remote_host),
        entry.remote_user,
        entry.request_time.strftime("%Y-%m-%dT%H:%M:%S%z"),
        entry.request_line,
        entry.final_status,
        entry.bytes_sent,
        headers.get("Referer"),
        headers.get("User-Agent"),
    ]
    return ["" if field is None else str(field) for field in fields]


def found_row(line: str) -> list[str]:
    """The example leaves escapes as they are, and the package decodes them."""
    return [unescape(field).decode("iso-8859-1") for field in line.split("\t")]


def made_up_line(rng: random.Random) -> str:
    def text() -> str:
        return "".join(rng.choices(PIECES, k=rng.choice([0, 1, 1, 3, 12])))

    client = ipaddress.ip_address(rng.getrandbits(rng.choice([32, 128])))
    user = rng.choice(["-", "-", "admin", "-x", "guest user"])
    zone = timezone(timedelta(minutes=15 * rng.randint(-48, 56)))
    time = datetime.fromtimestamp(rng.getrandbits(31), zone).strftime("%d/%b/%Y:%H:%M:%S %z")
    size = rng.choice(["-", rng.getrandbits(rng.randint(1, 40))])
    common = f'{client} - {user} [{time}] "{text()}" {rng.randint(100, 599)} {size}'
    return rng.choice([common, f'{common} "{text()}" "{text()}"']) + "\n"


def differing_lines(binary: str, path: Path) -> int:
    run = subprocess.run([binary, path], stdout=subprocess.PIPE, encoding="utf-8", check=False)
    expected = [expected_row(line) for line in path.read_text("utf-8").split("\n") if line]
    found = map(found_row, run.stdout.split("\n")[:-1])
    differing = [pair for pair in zip_longest(expected, found) if pair[0] != pair[1]]
    for theirs, ours in differing[:3]:
        print(f"apachelogs has {theirs}, the example {ours}")
    print(f"{path.name}: {len(expected)} lines, {len(differing)} differ")
    return len(differing)


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(name) for name in sys.argv[2:]]
        if not paths:
            rng = random.Random(1)
            paths = [Path(folder, "made-up.log")]
            paths[0].write_text("".join(made_up_line(rng) for _ in range(MADE_UP_LINES)))
        return 1 if sum(differing_lines(sys.argv[1], path) for path in paths) else 0


if __name__ == "__main__":
    sys.exit(main())
