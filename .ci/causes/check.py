"""Compares a report's causes with the reasons in its baseline, pair of cases by pair.

usage: check.py REPORT.json
"""

import json
import math
import sys
from collections import Counter
from collections.abc import Hashable, Iterable
from pathlib import Path

LEAST_ALIKE = 0.93
LEAST_TOGETHER = 0.80


def pairs(labels: Iterable[Hashable]) -> int:
    return sum(math.comb(count, 2) for count in Counter(labels).values())


def main(path: Path) -> str | None:
    report = json.loads(path.read_text())
    # The cases of missing operations would outweigh all others.
    reasons = {
        case["id"]: case.get("baseline", {}).get("reason")
        for case in report["cases"]
        if case["outcome"] == "fail"
    }
    labelled = [
        (cause["number"], reasons[case])
        for cause in report["causes"]
        for case in cause["cases"]
        if reasons.get(case)
    ]
    both = pairs(labelled)
    alike = both / pairs(number for number, _ in labelled)
    together = both / pairs(reason for _, reason in labelled)
    print(f"Of the pairs of cases in one cause, {alike:.1%} share a reason")
    print(f"Of the pairs that share a reason, {together:.1%} are in one cause")
    is_enough = alike >= LEAST_ALIKE and together >= LEAST_TOGETHER
    return None if is_enough else "The causes and the reasons differ too much"


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
