"""The package's exceptions and its warning."""


class InputError(ValueError):
    """The data or an option cannot be used, or the job is too large."""


class CoreError(RuntimeError):
    """The computing core cannot run in this process, or has a fault."""


class JointDepWarning(UserWarning):
    """Something that the reader of a result should know. The result's `notices` repeats it."""

    code: str = ""
    """The kind of warning, such as "repeated_subjects"."""
    columns: tuple[str, ...] = ()


# Tracebacks then show the name to catch.
InputError.__module__ = CoreError.__module__ = JointDepWarning.__module__ = "jointdep"
