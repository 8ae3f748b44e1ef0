import re
import subprocess
import sys

import pytest


def shell(*command, cwd, **options):
    done = subprocess.run([*map(str, command)], cwd=cwd, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr[-4000:]
    return done.stdout


@pytest.fixture(scope="session")
def sh():
    """Runs a program that must succeed, and returns its output."""
    return shell


@pytest.fixture(scope="session")
def samples(root):
    """The code blocks of a language in a Markdown file."""

    def blocks(page, language):
        return re.findall(rf"^```{language}\n(.*?)^```", (root / page).read_text(), re.S | re.M)

    return blocks


@pytest.fixture(scope="session")
def prefix(program, tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    shell("cmake", "--install", program.parent, "--prefix", folder, cwd=folder)
    return folder


@pytest.fixture(scope="session")
def venv(root, tmp_path_factory):
    """A fresh environment with a wheel that was built from the sdist. Returns its bin folder."""
    folder = tmp_path_factory.mktemp("python")
    shell(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, root, cwd=folder)
    shell(sys.executable, "-m", "venv", "--system-site-packages", "venv", cwd=folder)
    shell("venv/bin/pip", "install", "--no-index", *folder.glob("*.whl"), cwd=folder)
    return folder / "venv/bin"
