"""The farey command."""

import os
import signal
import subprocess
import sys

from farey._program import PROGRAM


def main() -> None:
    command = [PROGRAM, *sys.argv[1:]]
    if sys.platform == "win32":  # it cannot replace a process
        signal.signal(signal.SIGINT, lambda number, frame: None)  # the program gets Ctrl+C too
        sys.exit(subprocess.call(command))
    else:
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the program would inherit that
        os.execv(PROGRAM, command)


if __name__ == "__main__":
    main()
