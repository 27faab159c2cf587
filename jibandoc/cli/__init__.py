"""The command line. Heavy modules are imported inside the commands that use them."""

import sys

from . import calculating, inputs
from .app import app

app.add_command(calculating.build)
app.add_command(calculating.check)
for command in (inputs.boring, inputs.init, inputs.schema, inputs.clauses, inputs.method):
    app.add_command(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console or pipe whose encoding lacks a character must not stop the run.
        getattr(stream, "reconfigure", lambda **_: None)(errors="backslashreplace")
    app(prog_name="jibandoc")
