"""The work of NoiseBenchmark in vectorised NumPy. Prints a label, seconds and a result a line."""
import time

import numpy as np

RNG = np.random.default_rng(1)


def logistic(step, runs=40_000):
    """Euler-Maruyama for the logarithm, with a Brownian bridge for crossings between steps."""
    log, barrier, spread = np.full(runs, np.log(60)), np.log(20), 0.3 * np.sqrt(step)
    hit = np.zeros(runs, dtype=bool)
    for _ in range(round(50 / step)):
        new = log + (0.255 - 0.005 * np.exp(log)) * step + spread * RNG.standard_normal(runs)
        hit |= (log - barrier) * (new - barrier) < spread**2 / 2 * RNG.standard_exponential(runs)
        log = new
    return hit.mean()


def ricker(runs=200_000):
    stock, hit = np.full(runs, 100.0), np.zeros(runs, dtype=bool)
    for _ in range(50):
        stock *= np.exp(0.8 * (1 - stock / 100) + 0.5 * RNG.standard_normal(runs))
        hit |= stock < 20
    return hit.mean()


for label, work in [
    ("logistic, Euler's step of 0.25", lambda: logistic(0.25)),
    ("logistic, Euler's step of 0.05", lambda: logistic(0.05)),
    ("Ricker", ricker),
]:
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    print(label, sorted(seconds)[1], result, sep="\t")
