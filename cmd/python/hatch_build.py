"""Puts the farey program into the wheel.

By default Go compiles it for this machine. A release hands over what it has compiled, in three variables:

    FAREY_VERSION   the version of the release
    FAREY_TARGET    Go's system and architecture, as in darwin-arm64
    FAREY_FOLDER    the folder that holds the program and its licences
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.version import InvalidVersion, Version

REPOSITORY = Path(__file__).resolve().parents[2]

# On Linux the program loads glibc, for its window. Go itself needs macOS 12.
PLATFORMS = {
    "linux-amd64": "manylinux_2_17_x86_64",
    "linux-arm64": "manylinux_2_17_aarch64",
    "darwin-amd64": "macosx_12_0_x86_64",
    "darwin-arm64": "macosx_12_0_arm64",
    "windows-amd64": "win_amd64",
    "windows-arm64": "win_arm64",
}


def version() -> str:
    """Return the program's version, as Python's packages spell one."""
    text = os.environ.get("FAREY_VERSION") or source_version()
    try:
        return str(Version(text))
    except InvalidVersion:
        return text.replace("-", "+", 1)


def source_version() -> str:
    source = REPOSITORY / "cmd" / "farey" / "version.go"
    if not source.exists():
        raise RuntimeError("the package is built inside a clone of farey: run pip install ./cmd/python there")
    return str(re.findall(r'sourceVersion = "(.+)"', source.read_text(encoding="utf-8"))[0])


def compile_program(folder: Path) -> None:
    """Compile the program with its engine for browsers."""
    go = shutil.which("go")
    if go is None:
        raise RuntimeError("building farey needs Go; install that, or install the wheel of a release")
    environment = dict(os.environ, CGO_ENABLED="0", GOOS="", GOARCH="")
    for arguments in (
        ["generate", "./render/internal/web/engine"],
        ["build", "-tags=engine", "-trimpath", "-ldflags=-s -w", "-o", f"{folder}{os.sep}", "./cmd/farey"],
    ):
        subprocess.run([go, *arguments], cwd=REPOSITORY, env=environment, check=True)


class ProgramHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            raise RuntimeError("the package carries a compiled program, so install it without -e")
        self.scratch = tempfile.TemporaryDirectory()
        if "FAREY_FOLDER" in os.environ:
            folder = Path(os.environ["FAREY_FOLDER"])
            licences = folder / "licences"
            platform = PLATFORMS[os.environ["FAREY_TARGET"]]
        else:
            folder = Path(self.scratch.name)
            licences = REPOSITORY / "assets" / "licences"
            platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
            platform = re.sub(r"^macosx_(1[1-9]|[2-9]\d)_\d+", r"macosx_\1_0", platform)  # pip knows no 14_3
            compile_program(folder)
        name = "farey.exe" if platform.startswith("win") else "farey"
        build_data["force_include"] = {str(folder / name): f"farey/bin/{name}", str(licences): "farey/licences"}
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{platform}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
