"""Builds the C library and command with the project's Makefile, and puts them in the wheel with the model."""

import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

# What `make runtime` reads. A source distribution has a copy of it in this folder.
SOURCES = ("Makefile", "LICENSE", "mk", "parser", "harness", "tools", "datasets", "expected", "grammars")
COLUMNS_SOURCE = "bindings/python/columns.c"
SOURCE_COPY = "source"


def project_folder(package: str) -> Path:
    for folder in (Path(package) / SOURCE_COPY, Path(package).parent.parent):
        if (folder / "parser" / "synsem.h").is_file():
            return folder
    raise RuntimeError("synsem's C source is missing; build bindings/python where it lies in the whole project")


class VersionHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        makefile = (project_folder(self.root) / "Makefile").read_text(encoding="utf-8")
        (metadata["version"],) = re.findall(r"^VERSION := (\S+)$", makefile, re.MULTILINE)


class LibraryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = project_folder(self.root)
        if self.target_name == "sdist":
            if project.name != SOURCE_COPY:
                build_data["force_include"].update(self._sources(project))
            return
        build_data["pure_python"] = False
        # ctypes ties the wheel to the platform, but to no version of Python.
        build_data["tag"] = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
        if version == "editable":
            self._make(project, Path(self.root) / "src" / "synsem")
        else:
            self._scratch = Path(tempfile.mkdtemp(prefix="synsem-wheel-"))
            self._make(project, self._scratch)
            build_data["force_include"][str(self._scratch / "prefix")] = "synsem/prefix"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if hasattr(self, "_scratch"):
            shutil.rmtree(self._scratch)

    @staticmethod
    def _sources(project: Path) -> dict[str, str]:
        paths = [path for name in (*SOURCES, COLUMNS_SOURCE) for path in (project / name, *(project / name).rglob("*"))]
        # Published sentences are their owners', and are never handed on.
        files = [path for path in paths if path.is_file() and path.name != "items.original.csv"]
        return {str(path): f"{SOURCE_COPY}/{path.relative_to(project)}" for path in files}

    @staticmethod
    def _make(project: Path, destination: Path) -> None:
        folders = ["PREFIX=/prefix", "BINDIR=/prefix/bin", "LIBDIR=/prefix/lib", "DATADIR=/prefix/share"]
        # Its own stage keeps it apart from a `make install` that runs at the same time.
        call = ["make", f"-j{os.cpu_count() or 1}", "runtime", "STAGE=$(BUILD)/wheel", f"DESTDIR={destination}"]
        if not shutil.which("make") or subprocess.run([*call, *folders], cwd=project, check=False).returncode != 0:
            advice = subprocess.run(["sh", "tools/setup.sh", "--print"], cwd=project, capture_output=True, text=True)
            raise RuntimeError(f"synsem's C code could not be built. Install what it needs:\n{advice.stdout}")
