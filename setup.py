"""Has CMake build the native part of the Python module, for pip."""

import importlib
import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
SCRATCH = Path("build", "pip")


def project_version() -> str:
    text = (ROOT / "CMakeLists.txt").read_text(encoding="utf-8")
    return str(re.findall(r"project\(QuadCover VERSION (\S+)", text)[0])


def configure(folder: Path) -> None:
    options = [
        "-DQUADCOVER_CORE_ONLY=ON",
        "-DQUADCOVER_TESTS=OFF",
        "-DQUADCOVER_PYTHON=ON",
        f"-DPython_EXECUTABLE={sys.executable}",
    ]
    if importlib.util.find_spec("pybind11"):
        headers = importlib.import_module("pybind11").get_cmake_dir()
        options.append(f"-Dpybind11_DIR={headers}")
    command = ["cmake", "-S", str(ROOT), "-B", str(folder), *options]
    if not shutil.which("cmake") or subprocess.run(command).returncode:
        sys.exit("Install the tools and libraries that docs/python.md lists.")


class CMakeBuild(build_ext):
    def build_extension(self, ext: Extension) -> None:
        # A folder that is configured already spares compiling the core.
        given = os.environ.get("QUADCOVER_BUILD")
        folder = Path(given or self.build_temp)
        if not given:
            configure(folder)
        subprocess.run(
            ["cmake", "--build", str(folder), "--target", "quadcover_python",
             "--parallel", str(os.cpu_count() or 1)],
            check=True,
        )
        target = Path(self.get_ext_fullpath(ext.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "python" / target.name, target)


SCRATCH.mkdir(parents=True, exist_ok=True)
setup(
    version=project_version(),
    ext_modules=[Extension("quadcover._native", [])],
    cmdclass={"build_ext": CMakeBuild},
    options={
        "build": {"build_base": str(SCRATCH)},
        "egg_info": {"egg_base": str(SCRATCH)},
    },
)
