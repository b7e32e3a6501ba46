"""Shows that the guard fails where it should, and only there."""

from __future__ import annotations

import os
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

import command
import facts
import header
import jvm
from calls import Job, output
from exemptions import Exemption, breaks, freed, listed

ROOT = facts.HERE.parent


class GuardTest(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_fails_when_the_command_renames_a_field(self) -> None:
        def guard(edit: str) -> subprocess.CompletedProcess[str]:
            wrapper = ["sh", "-c", f'"$@" | sed {shlex.quote(edit)}', "-", *command.program(ROOT)]
            return subprocess.run(
                [sys.executable, facts.HERE / "guard.py", "command", "--only", "untied/asymptotic"],
                env=os.environ | {"JOINTDEP_COMMAND": shlex.join(wrapper)},
                capture_output=True,
                text=True,
                check=False,
            )

        assert guard('s/"p_value"/"new": 1, &/').returncode == 0
        renamed = guard('s/"p_value"/"pvalue"/')
        assert renamed.returncode == 1
        assert "untied/asymptotic:json.p_value is gone" in renamed.stdout

    def test_exceptions_free_only_the_values_they_name(self) -> None:
        released, exemptions = facts.load("0.1.0", "command"), listed("0.1.0")

        def passes(name: str, value: Any) -> bool:
            assert released[name] != value
            return not list(breaks({name: released[name]}, {name: value}, exemptions))

        for name in (
            "tied/index:json.calibrated",
            "untied/index:json.calibrated",
            "tied/omnibus:json.parts.local",
            "blocks/omnibus:json.p_value",
            "untied/analysis:json.subsets[a+b].p_value",
        ):
            assert passes(name, 0.123), name
            assert not passes(name, "0.123"), name
            assert not passes(name, None), name
            assert list(breaks({name: released[name]}, {}, exemptions)), name
        for name in (
            "tied/index:json.index",
            "tied/asymptotic:json.p_value",
            "tied/auk-test:json.statistic",
            "untied/index:json.index",
            "untied/analysis:json.test.p_value",
            "untied/analysis:json.subsets[a+b].index",
        ):
            assert not passes(name, released[name] * (1 + 2**-51)), name

    def test_the_plain_auk_keeps_the_digits_of_the_last_release(self) -> None:
        released = facts.load("0.2.0", "command")
        for name in (
            "tied/area:json.auk",
            "tied/index:json.index",
            "tied/omnibus:json.p_value",
            "blocks/omnibus:json.statistic",
            "map/mixed:json.index.auk",
        ):
            moved = {name: released[name] * (1 + 2**-51)}
            assert list(breaks({name: released[name]}, moved, listed("0.2.0"))), name

    def test_nulls_and_rows_change_only_where_an_exception_says(self) -> None:
        def passes(old: Any, new: Any, **keys: bool) -> bool:
            before, after = (facts.flatten("case", {"x": value}) for value in (old, new))
            return not list(breaks(before, after, [Exemption([], "case", ".*", "", **keys)]))

        row = {"columns": ["a", "b"], "p": 0.5}
        other = {"columns": ["a", "c"], "p": 0.1}
        changes: list[tuple[Any, Any, str]] = [
            (None, {"low": 0.1}, "nulls"),
            ([None, 0.5], [0.1, 0.2], "nulls"),
            ([row], [other], "rows"),
            ([], [row], "rows"),
            ([], ["A note."], "prose"),
        ]
        for old, new, key in changes:
            assert passes(old, new, **{key: True}), key
            assert not passes(old, new), key
        assert not passes([None, 0.5], ["0.1", "0.2"], nulls=True)
        assert not passes([None, 0.5], [0.1], nulls=True)
        assert not passes([row], [{"columns": ["a", "c"], "q": 0.1}], rows=True)
        assert not passes([row], [other | {"p": "0.1"}], rows=True)
        assert not passes([row], [], rows=True)

    def test_pins_what_is_freed_but_no_prose(self) -> None:
        now = {"tied/index.calibrated": 0.5, "tied/index.auk": 0.4, "tied/index.summary": "Strong."}
        assert freed(now, listed("0.1.0")) == {"tied/index.calibrated": 0.5}

    def test_sees_one_changed_value_in_a_long_list(self) -> None:
        values = [k / 7 for k in range(100)]
        changed = [*values[:-1], 0.5]
        assert list(breaks(facts.flatten("x", values), facts.flatten("x", changed)))

    def test_a_c_struct_may_grow_only_at_its_end(self) -> None:
        text = (ROOT / "java-native/include/jointdep.h").read_text(encoding="utf-8")
        edited = self.scratch / "java-native/include/jointdep.h"
        edited.parent.mkdir(parents=True)

        def broken(old: str, new: str) -> list[str]:
            assert old in text
            edited.write_text(text.replace(old, new), encoding="utf-8")
            return list(
                breaks(facts.load("0.2.0", "header"), header.probe(Job(self.scratch, self.scratch)))
            )

        assert not broken("} jointdep_test_result;", "double more; } jointdep_test_result;")
        assert broken("double statistic;", "double more; double statistic;")
        assert "jointdep_test_result.statistic is gone" in broken("double statistic;", "double z;")

    def test_a_java_method_may_move_up_but_not_be_renamed(self) -> None:
        def members(base: str, own: str) -> facts.Facts:
            source = self.scratch / "Own.java"
            source.write_text(
                f"package org.jointdep; class Base {{ {base} }}"
                f"public final class Own extends Base {{ {own} }}"
            )
            output(["javac", "-d", self.scratch, source])
            return jvm.members(str(self.scratch), ["org.jointdep.Own"])

        method = "public java.util.List<String> columns() { return null; }"
        released = members("", method)
        assert not list(breaks(released, members(method, "")))
        renamed = members("", method.replace("columns", "names"))
        assert list(breaks(released, renamed)) == ["org.jointdep.Own columns() is gone"]


if __name__ == "__main__":
    unittest.main()
