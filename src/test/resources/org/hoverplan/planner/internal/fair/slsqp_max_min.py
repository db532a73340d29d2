"""Prints the worst rate that SciPy's SLSQP reaches on each power program in a JSON file.

A program has gain[drone][user], noise (as a share of a drone's power) and
user_of[drone][subchannel]. The rates are worked out here from formulas (5) to (7), without
Hoverplan's code. They enter by their logarithms, since on the rates themselves SLSQP often stops
far short of the optimum.
"""
import json
import os
import sys

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # NumPy reads this as it is imported.

import numpy as np  # noqa: E402
from scipy.optimize import minimize  # noqa: E402


def best_worst_rate(program):
    gain, user_of = np.array(program["gain"]), np.array(program["user_of"])
    drones, subchannels = user_of.shape
    size = drones * subchannels
    to_holder = gain[:, user_of]  # by sender, serving drone and subchannel
    own = np.eye(drones, dtype=bool)[:, :, None]
    holds = np.eye(gain.shape[1])[user_of]  # by serving drone, subchannel and user

    def shares(x):
        return np.exp(x[:size]).reshape(drones, subchannels)

    def received(share):
        each = share[:, None, :] * to_holder
        unwanted = np.where(own, 0, each).sum(0) + program["noise"]
        return each, each.sum(0) + program["noise"], unwanted

    def rates(share):
        each, _, unwanted = received(share)
        signal = np.where(own, each, 0).sum(0)
        return np.einsum("dk,dku->u", np.log1p(signal / unwanted) / np.log(2), holds)

    def constraints(x):
        return np.concatenate([np.log(rates(shares(x))) - x[size], 1 - shares(x).sum(1)])

    def jacobian(x):
        each, everything, unwanted = received(shares(x))
        slopes = (each / everything - np.where(own, 0, each) / unwanted) / np.log(2)
        of_rates = np.einsum("sdk,dku->usk", slopes, holds).reshape(-1, size)
        of_rates /= rates(shares(x))[:, None]
        of_budgets = -(own * shares(x)).reshape(drones, size)
        of_floor = np.concatenate([-np.ones(len(of_rates)), np.zeros(drones)])
        return np.column_stack([np.vstack([of_rates, of_budgets]), of_floor])

    start = np.full(size + 1, -np.log(subchannels))
    start[size] = np.log(rates(shares(start)).min())
    found = minimize(
        lambda x: -x[size],
        start,
        jac=lambda x: -np.eye(size + 1)[size],
        bounds=[(np.log(1e-8), 0)] * size + [(None, None)],
        constraints={"type": "ineq", "fun": constraints, "jac": jacobian},
        method="SLSQP",
        options={"maxiter": 400, "ftol": 1e-8},
    )
    share = shares(found.x)
    return rates(share / np.maximum(1, share.sum(1, keepdims=True))).min()


with open(sys.argv[1], encoding="utf-8") as programs:
    for each_program in json.load(programs):
        print(best_worst_rate(each_program))
