"""What Java needs from its surroundings, for the JVM in this process and for the command."""

import hashlib
import locale
import os
import shlex
import shutil
import tempfile
from pathlib import Path

from .._errors import CoreError

_DATA = Path(__file__).resolve().parents[1] / "_data"


def jar(name: str) -> Path:
    """One of the package's jars, or a copy of it if Java cannot use its path."""
    packed = _DATA / name
    if not packed.is_file():
        raise CoreError(f"{packed} is missing. Install jointdep with pip, which builds it.")
    if _suits_java(packed):
        return packed
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").resolve() / "jointdep"
    copy = cache / f"{hashlib.sha256(packed.read_bytes()).hexdigest()[:16]}-{name}"
    advice = (
        f"Java cannot read {packed}, because a folder's name ends in '!' or holds '{os.pathsep}'. "
        "Install jointdep elsewhere, or set XDG_CACHE_HOME to a folder that can take a copy."
    )
    if not _suits_java(copy):
        raise CoreError(advice)
    try:
        if not copy.exists():
            cache.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=cache) as drafts:
                Path(shutil.copy(packed, drafts)).replace(copy)
    except OSError as unwritable:
        raise CoreError(advice) from unwritable
    return copy


def _suits_java(path: Path) -> bool:
    # Java takes "!/" for the end of a jar's name.
    return "!/" not in path.as_posix() and os.pathsep not in str(path)


def user_options(variable: str, *, windows: bool = os.name == "nt") -> list[str]:
    words = shlex.shlex(os.environ.get(variable, ""), posix=True)
    words.whitespace_split, words.commenters = True, ""
    if windows:
        # Backslashes and apostrophes belong to paths there.
        words.escape, words.quotes = "", '"'
    try:
        options = list(words)
    except ValueError as malformed:
        raise CoreError(f"{variable} cannot be read: {malformed}.") from None
    for option in options:
        if not option.startswith("-"):
            raise CoreError(
                f"{variable} has '{option}'. Write each option as one word, such as -Xmx8g or "
                '--add-modules=java.sql, and put one with a space in quotes: "-Dname=a b".'
            )
    return options


def utf8_locale() -> dict[str, str]:
    """The variable to set in an ASCII locale, where Java opens no path with other letters."""
    ascii_only = ("ANSI_X3.4-1968", "US-ASCII", "ASCII", "")
    needed = os.name == "posix" and locale.nl_langinfo(locale.CODESET) in ascii_only
    return {"LC_ALL": "C.UTF-8"} if needed else {}
