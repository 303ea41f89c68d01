"""One theorem, put to a prover in a process of its own and then audited."""

import multiprocessing
import traceback
from dataclasses import dataclass

from geoprover.errors import InputError
from geoprover.language import loads
from soundness.audit import Defect, Doubt, Finding, audit
from soundness.generator import generate
from soundness.writing import theorem_text


@dataclass(frozen=True)
class Trial:
    """`outcome` is the verdict, or why there is none."""

    label: str
    text: str
    outcome: str
    findings: tuple[Finding, ...]

    @property
    def defects(self):
        return [finding for finding in self.findings if isinstance(finding.kind, Defect)]

    def as_file(self):
        """The theorem, under comments that say what was found."""
        notes = [
            line for each in self.findings for line in (each.kind, *each.evidence.splitlines())
        ]
        return "".join(f"# {note}\n" for note in notes) + self.text


class Crash(Exception):
    """The prover raised an exception, or its process died."""


def run_trial(seed, prove, seconds):
    return try_text(f"seed_{seed}", theorem_text(generate(seed)), prove, seconds, seed)


def try_text(label, text, prove, seconds, seed=0):
    """The theorem is read from text, so that a saved file is exactly what was judged."""
    try:
        [theorem] = loads(text)
        result = _prove_apart(prove, theorem, seconds)
        return Trial(label, text, str(result.verdict), tuple(audit(theorem, result, seed)))
    except TimeoutError:
        return Trial(label, text, "no answer", (Finding(Doubt.TIME_OUT),))
    except (Crash, InputError) as error:
        return Trial(label, text, "no answer", (Finding(Defect.CRASH, str(error)),))


def _prove_apart(prove, theorem, seconds):
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    worker = context.Process(target=_answer, args=(prove, theorem, sender))
    with receiver:
        with sender:
            worker.start()
        try:
            if not receiver.poll(seconds):
                raise TimeoutError
            answer = receiver.recv()
        except EOFError:
            raise Crash("the prover's process died") from None
        finally:
            worker.kill()
            worker.join()
    if isinstance(answer, Crash):
        raise answer
    return answer


def _answer(prove, theorem, sender):
    try:
        sender.send(prove(theorem))
    except Exception:
        sender.send(Crash(traceback.format_exc()))
