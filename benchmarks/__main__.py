"""Run the benchmarks and print their table. Arguments choose among them."""

import sys

from . import clicks, growth, practice, solver, startup

BENCHMARKS = {
    "clicks": clicks,
    "solver": solver,
    "startup": startup,
    "growth": growth,
    "practice": practice,
}

if __name__ == "__main__":
    chosen = sys.argv[1:] or list(BENCHMARKS)
    if not BENCHMARKS.keys() >= set(chosen):
        sys.exit(f"Choose among {', '.join(BENCHMARKS)}.")
    print("| what | ours | beside | theirs | ratio | at most |\n|---|---|---|---|---|---|")
    missed = False
    for name in chosen:
        for figure in BENCHMARKS[name].figures():
            print(figure, flush=True)
            missed |= figure.missed
    sys.exit(missed)
