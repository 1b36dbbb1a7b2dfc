"""One module a command, each with `add_arguments(parser)` and `run(arguments, progress) -> Outcome`.

A module's docstring is its help. Heavy imports wait until `run`, so that `--help` answers at once.
"""
