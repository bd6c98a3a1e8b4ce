"""Failures whose message is fit to show to a user as it stands."""


class WtiError(Exception):
    """Base of every failure that is reported without a traceback."""


class InputError(WtiError):
    """The user's data or parameters cannot be used."""


class TooLargeError(InputError):
    """The input is past a stated size limit."""


class UnsupportedError(InputError):
    """A method was given a model or a rule that it cannot handle."""


class SolverError(WtiError):
    """The solver failed, or its answer did not survive the exact evaluator."""


class Cancelled(Exception):
    """The user asked to stop."""
