"""Runs `prt-planner` in this process, and reads what it wrote without the product's own reader."""

import io
import json
import sqlite3
from contextlib import closing, redirect_stderr, redirect_stdout
from dataclasses import dataclass

from prt_planner_plugin.cli import main


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


def prt_planner(*words, **flags):
    """A flag that is True stands alone, a list is repeated, and None is left out."""
    argv = [str(word) for word in words]
    for name, given in flags.items():
        for value in given if isinstance(given, list) else [given]:
            if value is not None:
                argv += ["--" + name.replace("_", "-"), *([] if value is True else [str(value)])]
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        code = main(argv)
    return Run(code, out.getvalue(), err.getvalue())


def rows_of(path, table):
    with closing(sqlite3.connect(path)) as database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(f"SELECT * FROM {table} ORDER BY rowid")]
