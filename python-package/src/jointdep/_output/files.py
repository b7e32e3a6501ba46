"""Writes the text that the native library gives, since that touches no file itself."""

import contextlib
import os
import shutil
from pathlib import Path

from .._errors import InputError


def write_whole(path: Path, text: str) -> None:
    """Replace the file completely or not at all, keeping its permissions and links to it."""
    target = path.resolve()
    draft = target.with_name(f".jointdep-{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as out:
            if target.exists():
                if not target.is_file():
                    raise InputError(f"Cannot save '{path}': Not a regular file.")
                target.open("ab").close()  # Renaming would get past a write protection.
                shutil.copymode(target, draft)
            out.write(text.encode())
        draft.replace(target)
    except OSError as failure:
        raise InputError(f"Cannot save '{path}': {failure.strerror}.") from failure
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
