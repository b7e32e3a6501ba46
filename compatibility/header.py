"""jointdep.h: its declarations, constants, struct layouts and default options."""

from __future__ import annotations

import os
import re

from calls import Job, output
from facts import Facts

_PROGRAM = """#include <stdio.h>
#include "jointdep.h"
#define PLACE(T, m) printf(#T "." #m " lies at\\t%zu+%zu\\n", offsetof(T, m), sizeof(((T *)0)->m));
#define VALUE(name, value) printf(name "\\t%.17g\\n", (double)(value));
int main(void) {
"""


def probe(job: Job) -> Facts:
    include = job.root / "java-native/include"
    text = (include / "jointdep.h").read_text(encoding="utf-8")
    text = re.sub(r"/\*.*?\*/|//[^\n]*", "", text, flags=re.DOTALL)
    constants = re.findall(r"(?:#define |[{,]\s*)(JOINTDEP_\w+) (?:=|\d)", text)
    statements = [f'VALUE("{name}", {name})' for name in constants]
    code = " ".join(re.sub(r"^#.*", "", text, flags=re.MULTILINE).split())

    facts: Facts = {}
    for kind, name in re.findall(r"typedef (\w+) (\w+);", code):
        facts[name] = kind
    for result, name, parameters in re.findall(
        r"(?:JOINTDEP_API|typedef) (\w+) \(?\*?(\w+)\)?\(([^)]*)\);", code
    ):
        unnamed = re.sub(r"(?: |(?<=\*))\w+(?=,|$)", "", parameters)
        facts[f"{name}()"] = f"{result} ({unnamed})"
    for body, struct in re.findall(r"typedef struct \w* ?\{(.*?)\} (jointdep_\w+);", code):
        initializer = f"{struct.upper()}_INIT"
        for member, kind in _members(body):
            name = f"{struct}.{member}"
            facts[name] = kind
            statements.append(f"PLACE({struct}, {member})")
            if initializer in text and member != "size" and re.fullmatch(r"double|int\d+_t", kind):
                statements.append(f'VALUE("{name} starts as", (({struct}){initializer}).{member})')

    source, program = job.scratch / "layout.c", job.scratch / "layout"
    source.write_text(_PROGRAM + "\n".join(statements) + "\n}\n", encoding="utf-8")
    output([os.environ.get("CC", "cc"), f"-I{include}", source, "-o", program])
    return facts | dict(line.split("\t") for line in output([program]).splitlines())


def _members(body: str) -> list[tuple[str, str]]:
    """Return each member's name and type, those of an inner struct as `outer.inner`."""
    inner = r"struct \{(.*?)\} (\w+);"
    members = [
        (f"{outer}.{name}", kind)
        for nested, outer in re.findall(inner, body)
        for name, kind in _members(nested)
    ]
    for declaration in re.sub(inner, "", re.sub(r"\[.*?\]", "", body)).split(";")[:-1]:
        ((kind, names),) = re.findall(r"^(.*?[ *])(\w+(?:, \w+)*)$", declaration.strip())
        members += [(name, kind.strip()) for name in names.split(", ")]
    return members
