"""Copy the lessons to a learner's own folder, and open JupyterLab there."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the notebooks inside the package; a checkout keeps them beside it.
ORIGINALS = next(
    folder for folder in (_PACKAGE / "notebooks", _PACKAGE.parent / "notebooks") if folder.is_dir()
)


def notebooks() -> list[Path]:
    """Return the lessons in order and then the lecture, relative to `ORIGINALS`."""
    found = [*sorted(ORIGINALS.glob("[0-9]*.ipynb")), *sorted(ORIGINALS.glob("lecture/*.ipynb"))]
    return [path.relative_to(ORIGINALS) for path in found]


def lesson(number: int) -> Path:
    """Return the file name of a lesson."""
    lessons = {int(path.name[:2]): path for path in notebooks() if path.name[0].isdigit()}
    if number not in lessons:
        raise ValueError(f"--lesson must be from {min(lessons)} to {max(lessons)}; got {number}")
    return lessons[number]


def add_missing(folder: Path) -> list[Path]:
    """Copy each notebook that `folder` lacks, and return those. Nothing there is ever replaced."""
    added = []
    for name in notebooks():
        target = folder / name
        target.parent.mkdir(parents=True, exist_ok=True)
        content = (ORIGINALS / name).read_bytes()
        try:
            file = target.open("xb")
        except FileExistsError:
            continue
        try:
            with file:
                file.write(content)
        except BaseException:
            target.unlink()  # half a notebook would pass for the learner's work next time
            raise
        added.append(name)
    return added


def open_lab(folder: Path, first: Path, options: Sequence[str]) -> None:
    """Run JupyterLab in `folder`, opened on the notebook `first`, until the user stops it."""
    from jupyterlab.labapp import LabApp

    # The kernel is started as plain "python", which has to be the one that has hkwidgets.
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    LabApp.launch_instance(
        [
            f"--ServerApp.root_dir={folder.resolve()}",
            f"--LabApp.default_url=/lab/tree/{first.as_posix()}",
            *options,
        ]
    )
