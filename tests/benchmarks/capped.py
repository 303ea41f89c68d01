"""Timing a peer that may not finish."""

import signal
import time


def capped_seconds(work, cap):
    """The processor time of the call, which is stopped at `cap`."""

    def stop(*_):
        raise TimeoutError

    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, cap)
    start = time.process_time()
    try:
        work()
    except TimeoutError:
        return cap
    signal.setitimer(signal.ITIMER_PROF, 0)
    return time.process_time() - start
