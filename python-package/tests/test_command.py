"""The command that pip installs."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from jointdep.__main__ import _OPTIONS

pytestmark = pytest.mark.jvm

COMMAND = [sys.executable, "-m", "jointdep"]


def test_java_gets_the_options_of_the_shell_script(repository):
    script = (repository / "bin/jointdep").read_text(encoding="utf-8")
    launch = script[script.index("\ncompiler=") :]
    options = set(re.findall(r"-(?:X|Dsun)[^\s'\"]+", launch))
    assert {option for option in options if "share" not in option.lower()} == set(_OPTIONS)


def test_an_error_keeps_its_status_and_a_collector_may_be_chosen():
    environment = os.environ | {"JAVA_OPTS": "-XX:+UseParallelGC"}
    done = subprocess.run([*COMMAND, "absent.csv"], capture_output=True, text=True, env=environment)
    assert done.returncode == 2
    assert "absent.csv" in done.stderr


def test_ctrl_c_stops_it(tmp_path):
    table = tmp_path / "noise.csv"
    np.savetxt(table, np.random.default_rng(0).normal(size=(3000, 3)), delimiter=",")
    with subprocess.Popen(
        [*COMMAND, "test", table, "--permutations", "2000000"],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        try:
            assert child.stderr.readline()  # The notice of a long run.
            assert Path(f"/proc/{child.pid}/exe").resolve().name == "java"
            child.send_signal(signal.SIGINT)
            assert child.wait(60) == 130
            assert "Traceback" not in child.stderr.read()
        finally:
            child.kill()
