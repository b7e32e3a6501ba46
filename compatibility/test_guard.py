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
        released = facts.load("command")

        def passes(name: str, value: Any) -> bool:
            assert released[name] != value
            return not list(facts.breaks({name: released[name]}, {name: value}))

        for name in (
            "tied/index:json.calibrated",
            "tied/omnibus:json.parts.local",
            "blocks/omnibus:json.p_value",
            "untied/analysis:json.subsets[a+b].p_value",
        ):
            assert passes(name, 0.123), name
            assert not passes(name, "0.123"), name
            assert not passes(name, None), name
            assert list(facts.breaks({name: released[name]}, {})), name
        for name in (
            "tied/index:json.index",
            "tied/asymptotic:json.p_value",
            "tied/auk-test:json.statistic",
            "untied/index:json.calibrated",
            "untied/analysis:json.test.p_value",
            "untied/analysis:json.subsets[a+b].calibrated",
        ):
            assert not passes(name, released[name] * (1 + 2**-51)), name

    def test_sees_one_changed_value_in_a_long_list(self) -> None:
        values = [k / 7 for k in range(100)]
        changed = [*values[:-1], 0.5]
        assert list(facts.breaks(facts.flatten("x", values), facts.flatten("x", changed)))

    def test_a_c_struct_may_grow_only_at_its_end(self) -> None:
        text = (ROOT / "java-native/include/jointdep.h").read_text(encoding="utf-8")
        edited = self.scratch / "java-native/include/jointdep.h"
        edited.parent.mkdir(parents=True)

        def broken(old: str, new: str) -> list[str]:
            assert old in text
            edited.write_text(text.replace(old, new), encoding="utf-8")
            return list(
                facts.breaks(facts.load("header"), header.probe(Job(self.scratch, self.scratch)))
            )

        assert not broken("} jointdep_test_result;", "double more; } jointdep_test_result;")
        assert broken("double statistic;", "double more; double statistic;")
        assert "jointdep_test_result.statistic is gone" in broken("double statistic;", "double z;")

    def test_a_java_method_may_move_up_but_not_be_renamed(self) -> None:
        def listed(base: str, own: str) -> facts.Facts:
            source = self.scratch / "Own.java"
            source.write_text(
                f"package org.jointdep; class Base {{ {base} }}"
                f"public final class Own extends Base {{ {own} }}"
            )
            output(["javac", "-d", self.scratch, source])
            return jvm.members(str(self.scratch), ["org.jointdep.Own"])

        method = "public java.util.List<String> columns() { return null; }"
        released = listed("", method)
        assert not list(facts.breaks(released, listed(method, "")))
        renamed = listed("", method.replace("columns", "names"))
        assert list(facts.breaks(released, renamed)) == ["org.jointdep.Own columns() is gone"]


if __name__ == "__main__":
    unittest.main()
