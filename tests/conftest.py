import os
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pytest
import screens
from hypothesis import settings

# Tests leave the user's cache alone.
os.environ.setdefault("SOLVSPEC_CACHE", str(Path(tempfile.gettempdir(), "solvspec-test-cache")))
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@dataclass
class Ran:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Runs a command in this process: `cli("run", path).out`."""
    from solvspec.cli import main

    def run(*arguments):
        capsys.readouterr()
        code = 0
        try:
            main([str(each) for each in arguments])
        except SystemExit as stop:
            code = stop.code or 0
        return Ran(code, *capsys.readouterr())

    return run


def _program(*names):
    """The first of these on the PATH. CI installs them, so there a missing one fails the test."""
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        (pytest.fail if os.environ.get("SOLVSPEC_ALL_TESTS") else pytest.skip)(f"needs {names[0]}")
    return found


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    path = _program("chromium", "chromium-browser", "google-chrome")
    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=quiet)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def firefox(tmp_path_factory):
    with screens.firefox(_program("firefox-esr", "firefox"), tmp_path_factory.mktemp("firefox")) as found:
        yield found


@pytest.fixture(params=["chromium", "firefox"])
def screen(request):
    """Each browser in turn: `screen.open(path, screens.PHONE)`, then `run` or `cut_off`."""
    if request.param == "firefox":
        yield request.getfixturevalue("firefox")
    else:
        with request.getfixturevalue("browser").new_page() as page:
            yield screens.Chromium(page)


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Opens files in LibreOffice and saves them into a folder: `libreoffice(paths, folder, "xlsx")`."""
    program, profile = _program("soffice", "libreoffice"), tmp_path_factory.mktemp("libreoffice")

    def convert(paths, folder, kind="xlsx"):
        command = [program, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", kind]
        subprocess.run([*command, "--outdir", folder, *paths], check=True, capture_output=True, timeout=600)
        return [Path(folder, f"{Path(each).stem}.{kind}") for each in paths]

    return convert


@pytest.fixture
def toy(tmp_path):
    """The case of a copy of the fictional regime, to edit."""
    return shutil.copytree(Path(__file__).with_name("toy"), tmp_path / "toy") / "case.yaml"
