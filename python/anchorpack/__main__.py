"""Hands over to the native command that is installed with the package."""

import os
import sys


def main() -> None:
    program = os.path.join(os.path.dirname(__file__), "bin", "anchorpack")
    os.execv(program, ["anchorpack", *sys.argv[1:]])


if __name__ == "__main__":
    main()
