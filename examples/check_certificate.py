#!/usr/bin/env python3
"""Checks a Roundsmith certificate in exact fractions. Usage: check_certificate.py FILE

The solution must be feasible and cost `value`, and the prices must prove that no solution costs less than `bound`.
"""
import json
import sys
from fractions import Fraction


def require(condition, fault):
    if not condition:
        raise ValueError(fault)


def sizes_on(machine, jobs):
    """The size of each job that can run on the machine, by name."""
    sizes = {}
    for job in jobs:
        size = job["size"].get(machine) if isinstance(job["size"], dict) else job["size"]
        if size is not None and machine in job.get("machines", [machine]):
            sizes[job["name"]] = Fraction(size)
    return sizes


def best_profit(sizes, ratio, cap, prices):
    """The most by which the prices of a set of jobs exceed its cost on one machine."""
    front = [(0, 0)]  # (load, profit) of each set that no lighter one beats
    for job, size in sorted(sizes.items(), key=lambda item: -item[1]):
        gains = [(load + size, profit, prices[job] - ratio * size * (load + size)) for load, profit in front]
        pairs = front + [(load, profit + gain) for load, profit, gain in gains if gain > 0 and load <= cap]
        front = []
        for load, profit in sorted(pairs):
            if not front or profit > front[-1][1]:
                front.append((load, profit))
    return front[-1][1]


def check(certificate):
    require(certificate["certificate"] == 1, "the version is not 1")
    document, solution = certificate["document"], certificate["solution"]
    ratios = {machine["name"]: Fraction(machine.get("smithRatio", 1)) for machine in document["machines"]}
    sizes = {machine: sizes_on(machine, document["jobs"]) for machine in ratios}
    prices = {job["name"]: Fraction(certificate["prices"][job["name"]]) for job in document["jobs"]}
    cap = Fraction(document["makespanCap"]) if "makespanCap" in document else float("inf")
    require((len(ratios), len(prices)) == (len(document["machines"]), len(document["jobs"])), "a name is used twice")
    require(all(x > 0 for own in [ratios, *sizes.values()] for x in own.values()), "a size or ratio is not positive")

    cost, used, covered = 0, dict.fromkeys(ratios, 0), dict.fromkeys(prices, 0)
    for entry in solution:
        machine, jobs, weight = entry["machine"], entry["jobs"], Fraction(entry["weight"])
        require(weight >= 0 and len(set(jobs)) == len(jobs), f"{machine} has a negative weight or a job twice")
        used[machine] += weight
        time = 0
        for job in jobs:
            require(job in sizes[machine], f"{job} cannot run on {machine}")
            time += sizes[machine][job]
            cost += weight * ratios[machine] * sizes[machine][job] * time
            covered[job] += weight
        require(time <= cap, f"a load on {machine} passes the cap")
    require(all(total <= 1 for total in used.values()), "a machine's weights add up to more than 1")
    require(all(total == 1 for total in covered.values()), "a job is not covered exactly once")

    value, bound = Fraction(certificate["value"]), Fraction(certificate["bound"])
    require(cost == value, f"the solution costs {cost}, and not {value}")
    proved = sum(prices.values()) - sum(best_profit(sizes[name], ratios[name], cap, prices) for name in ratios)
    require(proved >= bound, f"the prices prove only {proved}, and not {bound}")
    return f"the LP's optimum is {value}" if bound == value else f"the LP's optimum lies between {bound} and {value}"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        with open(0 if sys.argv[1] == "-" else sys.argv[1], encoding="utf-8-sig") as file:
            print("Valid:", check(json.load(file, parse_float=Fraction)))
    except (ArithmeticError, AttributeError, LookupError, OSError, TypeError, ValueError) as error:
        sys.exit(f"Rejected: {error}" + (" is missing or unknown" if isinstance(error, KeyError) else ""))
