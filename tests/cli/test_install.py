"""The package as users get it. Its dependencies come from this environment, not the network."""

import os
import shutil
import subprocess
import sys

import pytest
from cli.running import ROOT

pytest.importorskip("hatchling")
pytest.importorskip("pip")


def pip(*arguments):
    offline = ["--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir", "--quiet"]
    subprocess.run([sys.executable, "-m", "pip", *arguments, *offline], check=True)


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_outside_the_checkout_it_proves_and_reports(tmp_path, origin):
    if origin == "wheel":
        pip("wheel", ROOT, "--wheel-dir", tmp_path)
        [package] = tmp_path.glob("*.whl")
    elif (ROOT / ".git").exists() and shutil.which("git"):
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("not a git checkout")
    site = tmp_path / "site"
    pip("install", package, "--target", site, "--no-compile")

    def output(*command):
        environment = {**os.environ, "PYTHONPATH": str(site), "PYTHONUTF8": "1"}
        return subprocess.check_output(command, cwd=tmp_path, env=environment, encoding="utf-8")

    where = output(sys.executable, "-c", "import geoprover; print(geoprover.__file__)")
    assert where.startswith(str(site))
    command = shutil.which("geoprover", path=site / "bin")
    (tmp_path / "mine.yaml").write_text(output(command, "example", "pappus"), "utf-8")
    assert output(command, "report", "mine.yaml", "-o", "out").startswith("Pappus: proved")
    assert "<svg" in (tmp_path / "out/Pappus.html").read_text("utf-8")
