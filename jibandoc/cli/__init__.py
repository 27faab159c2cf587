"""The command line. Heavy modules are imported inside the commands that use them."""

import sys

from . import calculating, inputs, records
from .app import app

for module in (calculating, inputs, records):
    for command in module.COMMANDS:
        app.add_command(command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console or pipe whose encoding lacks a character must not stop the run.
        getattr(stream, "reconfigure", lambda **_: None)(errors="backslashreplace")
    app(prog_name="jibandoc")
