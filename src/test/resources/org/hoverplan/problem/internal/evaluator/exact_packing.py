"""Reads packings as lines of JSON, and prints a proved bound within 0.1% of each optimum."""

import json
import sys

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

for line in sys.stdin:
    demand, bands, backhauls, gateway, links = json.loads(line)
    pairs = [(user, cell, need) for user, own in enumerate(links) for cell, need in own]
    limits = [1] * len(demand) + bands + backhauls + [gateway]
    rows = np.zeros((len(limits), len(pairs)))
    for column, (user, cell, need) in enumerate(pairs):
        rows[user, column] = 1
        rows[len(demand) + cell, column] = need
        if cell < len(backhauls):
            rows[[len(demand) + len(bands) + cell, -1], column] = demand[user]
    result = milp(
        [-demand[user] for user, _, _ in pairs],
        constraints=LinearConstraint(rows, ub=limits),
        integrality=1,
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 1e-3},
    )
    assert result.success, result.message
    print(-result.mip_dual_bound)
