"""Tasks that go wrong in each way. A spawned worker must be able to import them."""

import faulthandler
import os
import signal

import flint


def chore(task):
    if task == "hang":  # One call, of hours, during which Python cannot run.
        flint.fmpz(2**1257787 - 1).is_probable_prime()
    elif task == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    elif task == "swell in Python":
        bytearray(2**33)
    elif task == "swell in FLINT":
        faulthandler.disable()
        flint.fmpz_mat(2**15, 2**15)
    elif task == "fail":
        raise KeyError("a bug")
    elif task == "pid":
        return os.getpid()
    return task
