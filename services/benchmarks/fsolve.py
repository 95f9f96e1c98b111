"""The baseline for Newton rating: SciPy's fsolve on the two balances CP * change = UA * F * LMTD.

Reads exchangers as JSON, and writes their outlets and the mean time to find them.
"""

import json
import sys
import time
from math import hypot, log

SECONDS = 2
NO_SCIPY = 3


def log_mean(one, other):
    return one if abs(one - other) < 1e-9 else (one - other) / log(one / other)


def counterflow(hot_in, hot_out, cold_in, cold_out):
    return log_mean(hot_in - cold_out, hot_out - cold_in)


def shell_and_tube(hot_in, hot_out, cold_in, cold_out):
    """F times the LMTD for one shell, in the closed form that needs no case of its own at R = 1."""
    ends = hot_in - cold_out + hot_out - cold_in
    changes = hypot(hot_in - hot_out, cold_out - cold_in)
    return changes / log((ends + changes) / (ends - changes))


MEAN_DIFFERENCE = {"counterflow": counterflow, "shell-and-tube": shell_and_tube}


def rate(fsolve, exchanger):
    hot_in, hot_cp = exchanger["hot"]["inlet"], exchanger["hot"]["cp"]
    cold_in, cold_cp = exchanger["cold"]["inlet"], exchanger["cold"]["cp"]
    ua, mean_difference = exchanger["ua"], MEAN_DIFFERENCE[exchanger["arrangement"]]

    def imbalances(outlets):
        hot_out, cold_out = outlets
        duty = ua * mean_difference(hot_in, hot_out, cold_in, cold_out)
        return hot_cp * (hot_in - hot_out) - duty, cold_cp * (cold_out - cold_in) - duty

    # Where Pinchlab starts: the stream with the smaller CP goes 40% of the way to the other's inlet.
    start = 0.4 * min(hot_cp, cold_cp) * (hot_in - cold_in)
    return fsolve(imbalances, (hot_in - start / hot_cp, cold_in + start / cold_cp))


def main():
    exchangers = json.load(sys.stdin)
    try:
        import scipy
        from scipy.optimize import fsolve
    except ImportError:
        sys.exit(NO_SCIPY)
    outlets = [dict(zip(("hot", "cold"), rate(fsolve, each))) for each in exchangers]
    count, start = 0, time.perf_counter()
    while time.perf_counter() - start < SECONDS:
        for each in exchangers:
            rate(fsolve, each)
        count += len(exchangers)
    micros = (time.perf_counter() - start) / count * 1e6
    json.dump({"version": scipy.__version__, "micros": micros, "outlets": outlets}, sys.stdout)


if __name__ == "__main__":
    main()
