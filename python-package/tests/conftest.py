import os
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import jointdep

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(scope="session")
def repository():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def liver():
    data = jointdep.load_liver()
    data.flags.writeable = False
    return data


@pytest.fixture
def script(tmp_path):
    """Runs code in a new Python, which must succeed and write nothing to standard error."""

    def run(code, *arguments, python=sys.executable, **environment):
        path = tmp_path / "script.py"
        path.write_text(textwrap.dedent(code), encoding="utf-8")
        child = subprocess.Popen(
            [python, path, *arguments],
            env={k: str(v) for k, v in (os.environ | environment).items() if v is not None},
            cwd=tmp_path,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        try:
            output, errors = child.communicate(timeout=120)
        except BaseException:
            os.killpg(child.pid, signal.SIGKILL)  # Its workers too.
            raise
        assert (child.returncode, errors) == (0, ""), errors
        return output

    return run
