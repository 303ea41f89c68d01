"""Coverage-guided fuzzing of one reader. Needs `pip install atheris`.

python tests/benchmarks/fuzz_readers.py expression|yaml|jgex SECONDS
"""

import sys
import tempfile
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).parents[1]))
with atheris.instrument_imports(include=["geoprover.language"]):
    from language.mutations import SAMPLES, check_reader

    import geoprover.language.jgex  # noqa: F401


def main(format, seconds):
    corpus = Path(tempfile.mkdtemp(prefix="geoprover-fuzz-"))
    (corpus / "sample").write_text(SAMPLES[format], "utf-8")
    options = [f"-max_total_time={seconds}", "-timeout=10", "-rss_limit_mb=1024", "-seed=1"]

    def try_one(data):
        text = data.decode(errors="ignore")
        try:
            check_reader(format, text)
        except Exception:
            print(f"failing input: {text!r}", file=sys.stderr)
            raise

    atheris.Setup([sys.argv[0], str(corpus), f"-artifact_prefix={corpus}/", *options], try_one)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
