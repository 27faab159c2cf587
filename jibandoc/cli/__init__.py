"""The command line. Heavy modules are imported inside the commands that use them."""

import os
import sys

from . import calculating, inputs, records, register, streams, wildcards
from .app import app

for module in (calculating, inputs, records):
    for command in module.COMMANDS:
        app.add_command(command)
records.archive.add_command(register.rebuild)


def main() -> None:
    streams.prepare()
    arguments = wildcards.expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
    try:
        app(arguments, prog_name="jibandoc")
    finally:
        streams.settle()
