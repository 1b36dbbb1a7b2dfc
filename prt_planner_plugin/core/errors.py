"""The errors that a user may see. Each message names the place, the cause and the remedy."""


class PrtError(Exception):
    """Its text is for the user, already translated."""


class InputError(PrtError):
    """Input or a setting that the user must mend."""


class MissingLibraryError(PrtError):
    """A Python package or a solver program is not installed."""


class InvalidPlanError(PrtError):
    """The verifier refused a solver's result: our fault, not the user's."""


class Cancelled(Exception):
    """The user cancelled the work."""
