"""Evaluated once for each context. ScriptLanguage.java describes these members."""

import sys

nothing = None


def sequence(items):
    return list(items)


def record(keys, values):
    return {key: values[k] for k, key in enumerate(keys)}


def module(names, host):
    def wrap(name):
        def function(*values, **keywords):
            outcome, answer = host(name, values, keywords)
            if outcome == "ok":
                return answer
            raise ValueError(answer) if outcome == "bad input" else RuntimeError(answer)

        function.__name__ = function.__qualname__ = name
        return function

    jointdep = type(sys)("jointdep")
    for name in names:
        setattr(jointdep, name, wrap(name))
    sys.modules["jointdep"] = jointdep
    return jointdep
