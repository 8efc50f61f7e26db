#!/usr/bin/python3
"""Writes each model for R, Python and SBML, runs what was written, and compares it with `simulate`.

    releng/scripts/check-exchange.py [--trophos LAUNCHER] [MODEL...]

By default the models are the examples and those of releng/exchange, and the calls of Trophos that
docs/exchange.md shows are run too. It needs Debian's r-cran-desolve, r-cran-jsonlite, python3-scipy,
python3-matplotlib, python3-pandas and python3-sbml5, and takes minutes, so it is no part of the build.
"""
import argparse
import io
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import libsbml
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
UNTIL = "100"
TOLERANCE = 1e-4  # of a column's largest value
RUN_R = "source('m.R'); write.table(solution[, -1], sep = ',', row.names = FALSE, col.names = FALSE)"
RUN_PYTHON = "import runpy, sys, numpy; numpy.savetxt(sys.stdout, runpy.run_path('m.py')['solution'], delimiter=',')"


class Refused(Exception):
    """Trophos says that the target cannot do what the model does."""


def run(folder, *command):
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    if done.returncode == 2 and "convert" in command and "delay" in done.stderr:
        raise Refused(done.stderr.strip().rpartition(": ")[2])
    if done.returncode:
        raise RuntimeError(done.stderr.strip()[-300:])
    return done.stdout


def table(text):
    return np.loadtxt(io.StringIO(text), delimiter=",", ndmin=2)


def simulate(folder, model):
    header, _, rows = run(folder, "trophos", "simulate", model, "--until", UNTIL).partition("\n")
    return dict(zip(header.split(",")[1:], table(rows).T[1:]))


def solution(folder, model, target, names):
    if target != "xml":
        run(folder, "trophos", "convert", model, "m." + target, "--until", UNTIL)
        command = ["Rscript", "-e", RUN_R] if target == "R" else [sys.executable, "-c", RUN_PYTHON]
        return table(run(folder, *command))
    run(folder, "trophos", "convert", model, "m.xml")
    document = libsbml.readSBML(str(folder / "m.xml"))
    document.checkConsistency()
    for error in map(document.getError, range(document.getNumErrors())):
        if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR:
            raise RuntimeError(f"line {error.getLine()}: {error.getMessage()}")
    columns = simulate(folder, "m.xml")
    return np.array([columns[name] for name in names]).T


def check(folder, model):
    """Prints one line, and says whether all is well."""
    columns = simulate(folder, model)
    expected = np.array(list(columns.values())).T
    scale = np.maximum(abs(expected).max(axis=0), 1e-300)
    results, good = [], True
    for target in "R", "py", "xml":
        try:
            error = (abs(solution(folder, model, target, columns) - expected) / scale).max()
            results.append(f"{target} {error:.0e}")
            good &= bool(error < TOLERANCE)
        except Refused as reason:
            results.append(f"{target} refused ({reason})")
        except (RuntimeError, ValueError, KeyError) as failure:
            results.append(f"{target} failed ({failure})")
            good = False
    print("ok  " if good else "BAD ", os.path.relpath(model, ROOT), *results, sep="  ", flush=True)
    return good


def check_manual(folder):
    (folder / "examples").symlink_to(ROOT / "examples")
    for language, code in re.findall(r"```(r|python)\n(.*?)```", (ROOT / "docs/exchange.md").read_text(), re.S):
        (folder / "call").write_text(code)
        print(run(folder, "Rscript" if language == "r" else sys.executable, "call"))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--trophos", type=Path, default=ROOT / "trophos")
    parser.add_argument("models", nargs="*", type=Path)
    options = parser.parse_args()
    os.environ["PATH"] = f"{options.trophos.resolve().parent}{os.pathsep}{os.environ['PATH']}"
    os.environ["MPLBACKEND"] = "Agg"
    models = options.models or sorted([*ROOT.glob("examples/*/*.toml"), *ROOT.glob("releng/exchange/*.toml")])
    with tempfile.TemporaryDirectory() as scratch:
        failures = sum(not check(Path(scratch), model.resolve()) for model in models)
        if not options.models:
            check_manual(Path(scratch))
    print(f"{len(models) - failures} of {len(models)} models agree")
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
