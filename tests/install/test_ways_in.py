"""Each way in, from an empty environment to a lesson that runs in the browser."""

import os
import sys

import pytest

from tests.browser.jupyter import PANEL, Notebook, jupyter_server, new_page
from tests.browser.stepper_page import expect, expect_step
from tests.install.environments import (
    conda_requirements,
    copy_repository,
    new_environment,
    run,
)

pytestmark = pytest.mark.install


@pytest.fixture
def repository(tmp_path):
    return copy_repository(tmp_path / "repository")


def land_and_run_a_lesson(browser, server, programs, folder=""):
    page, _ = new_page(browser)
    page.goto(f"{server.url}/?token={server.token}")
    expect(page.get_by_role("heading", name="0. Start here")).to_be_visible(timeout=60_000)
    page.context.close()

    lesson = Notebook(browser, server, name=f"{folder}01-grow-one.ipynb")
    outputs = lesson.page.evaluate(
        f"""async () => {{
            await window.jupyterapp.commands.execute("notebook:run-all-cells");
            {PANEL}.content.activeCellIndex = 1;
            await {PANEL}.content.scrollToItem(1, "start");
            return {PANEL}.model.toJSON().cells.flatMap(cell => cell.outputs ?? []);
        }}"""
    )
    assert [o for o in outputs if o["output_type"] == "error" or o.get("name") == "stderr"] == []
    lesson.button("Next step").first.click()
    expect_step(lesson.page, 1)
    assert lesson.python(value="hk.__file__").startswith(str(programs.parent))
    assert not lesson.python("import importlib.util", "bool(importlib.util.find_spec('numba'))")
    lesson.close()


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_opens_the_lessons(browser, repository, tmp_path, source):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", repository)
        [requirement] = (tmp_path / "dist").glob("*.whl")
    programs = new_environment(tmp_path / "environment", requirement)
    assert run(programs / "hkwidgets", "--version", cwd=tmp_path).startswith("hkwidgets 0.")
    with jupyter_server(tmp_path, [programs / "hkwidgets", "lab"]) as server:
        land_and_run_a_lesson(browser, server, programs)
    assert (server.root / "hkwidgets-lessons" / "lecture" / "lecture.ipynb").exists()

    run(programs / "hkwidgets", "export", "pages", cwd=tmp_path)
    assert "data-hk-widget" in (tmp_path / "pages" / "index.html").read_text(encoding="utf-8")
    if source == "wheel":  # `make test` has numba, and this environment has never seen it
        run(programs / "python", "-m", "pip", "install", "pytest", "hypothesis")
        (repository / "hkwidgets").rename(tmp_path / "not-importable")
        run(programs / "python", "-m", "pytest", "tests/model", cwd=repository)


def test_binder_builds_and_lands_on_the_first_lesson(browser, repository, tmp_path, monkeypatch):
    listed = conda_requirements(repository / "binder" / "environment.yml")
    programs = new_environment(tmp_path / "environment", *listed)
    monkeypatch.setenv("PATH", str(programs), prepend=os.pathsep)
    workspaces = {"JUPYTERLAB_WORKSPACES_DIR": str(tmp_path / "workspaces")}
    run("binder/postBuild", cwd=repository, env=os.environ | workspaces)
    with jupyter_server(tmp_path, [programs / "jupyter-lab"], root=repository) as server:
        land_and_run_a_lesson(browser, server, programs, "notebooks/")
