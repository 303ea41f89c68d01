"""A report's time, proof aside, against a bare matplotlib SVG of the same figure; and its size.

    python tests/benchmarks/reports.py theorems [more files or folders]

The bare picture is given the finished coordinates: it only plots them and saves the file.
"Running" times each theorem within one process. "From the start" times a new process that loads
its libraries and does one theorem, as a command does. All times are CPU times.
"""

import argparse
import io
import pickle
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

NEW_PROCESSES = 5


def bare_svg(paths, circles, dots, labels):
    from matplotlib.figure import Figure
    from matplotlib.patches import Circle

    figure = Figure()
    axes = figure.add_subplot(aspect="equal")
    axes.set_axis_off()
    for xs, ys in paths:
        axes.plot(xs, ys)
    for x, y, radius in circles:
        axes.add_patch(Circle((x, y), radius, fill=False))
    axes.plot([x for x, _, _ in dots], [y for _, y, _ in dots], "o")
    for x, y, text in labels:
        axes.text(x, y, text)
    figure.savefig(io.BytesIO(), format="svg")


def plain(drawing):
    """The drawing's visible shapes, as numbers."""
    from geoprover.report.figures.drawing import Disc, Ink

    paths, circles, dots = [], [], []
    for shape in drawing.shapes:
        if shape.role and isinstance(shape, Disc):
            disc = shape.center.x.value, shape.center.y.value, shape.radius.value
            (dots if shape.ink is Ink.DOT else circles).append(tuple(map(float, disc)))
        elif shape.role:
            points = [complex(point.value) for point in shape.points]
            paths.append(([p.real for p in points], [p.imag for p in points]))
    labels = [
        (float(each.at.x.value), float(each.at.y.value), each.symbol.base + each.symbol.subscript)
        for each in drawing.labels
    ]
    return paths, circles, dots, labels


def seconds(action, repeats=2):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return min(times)


def child(task, source, format):
    """One job in a new process. It prints its time, less that of the prover and of the proof."""
    job = pickle.loads(Path(source).read_bytes()) if task == "bare" else None
    if task == "report":
        from geoprover.proof.workings import work_out

        workings = work_out(pickle.loads(Path(source).read_bytes()))
    start = time.process_time()
    if task == "report":
        from geoprover.report.writing import write_workings

        write_workings(workings, Path(source).with_name("report"), format, 0)
    for figure in job or ():
        bare_svg(*figure)
    print(time.process_time() - start)


def in_new_process(task, data, folder, format):
    source = folder / "job.pickle"
    source.write_bytes(pickle.dumps(data))
    command = [sys.executable, __file__, "--format", format, "--child", task, str(source)]
    return float(subprocess.run(command, capture_output=True, check=True).stdout)


def summary(title, pairs):
    ratios = [ours / bare for ours, bare in pairs]
    ours, bare = (statistics.median(column) * 1000 for column in zip(*pairs, strict=True))
    total = sum(each for each, _ in pairs) / sum(each for _, each in pairs)
    print(
        f"{title}: {len(pairs)} reports, median {ours:.0f} ms against {bare:.0f} ms; "
        f"ratio in total {total:.2f}, median {statistics.median(ratios):.2f}, "
        f"largest {max(ratios):.2f}; {sum(ratio > 2 for ratio in ratios)} over 2"
    )


def compare(paths, format, folder):
    from geoprover import load
    from geoprover.proof.workings import work_out
    from geoprover.report.assembly import assemble
    from geoprover.report.writing import write_workings

    files = [f for p in paths for f in (sorted(p.rglob("*.yaml")) if p.is_dir() else [p])]
    running, jobs, sizes, report = [], [], [], folder / "report"
    for theorem in (theorem for file in files for theorem in load(file)):
        workings = work_out(theorem)
        ours = seconds(lambda workings=workings: write_workings(workings, report, format, 0))
        sizes.append(report.stat().st_size)
        figures = [plain(panel.drawing) for panel in assemble(workings, 0).panels]
        if figures:
            running.append((ours, seconds(lambda all=figures: [bare_svg(*each) for each in all])))
            jobs.append((theorem, figures))
    summary("running", running)
    starting = [
        (
            in_new_process("report", theorem, folder, format),
            in_new_process("bare", figures, folder, format),
        )
        for theorem, figures in jobs[:: max(1, len(jobs) // NEW_PROCESSES)]
    ]
    summary("from the start", starting)
    print(
        f"size: median {statistics.median(sizes) / 1000:.0f} kB, largest {max(sizes) / 1000:.0f} kB"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--format", default="html", choices=("html", "md", "tex"))
    parser.add_argument("--child", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.child:
        child(options.child, options.paths[0], options.format)
    else:
        with tempfile.TemporaryDirectory() as scratch:
            compare(options.paths, options.format, Path(scratch))
