"""`changes` and `unknotting --all` against the census, and questions to a saved graph."""

import tempfile
from functools import partial

from measure import KNOTPROB, Settings, baseline_program, measure, median_run, taking_turns

QUESTIONS = (
    ("unknotting", "13n_3370", "--chain"),
    ("distance", "13a_4878", "13a_4878m", "--chain"),
    ("distance", "16n_783154#4_1", "12n_412#8_20", "--chain"),
    ("unknotting", "--all", "13"),
)


def run(settings: Settings) -> None:
    crossings = settings.crossings or 13
    options = "--threads", 1, "--format", "csv"
    print(f"changes: {crossings} crossings on one thread, median of {settings.repeats} runs")
    peers = {"our census": partial(measure, KNOTPROB, "census", crossings, *options)}
    if baseline := baseline_program():
        peers["the baseline's census"] = partial(measure, baseline, "census", crossings, *options)
    for words in ("changes", crossings), ("unknotting", "--all", crossings, "--through", crossings):
        for peer, theirs in peers.items():
            # The ratio is of the second's time to the first's.
            turns = taking_turns(
                settings.repeats, theirs, partial(measure, KNOTPROB, *words, *options, keep_output=False)
            )
            cost = f"{turns.theirs.cpu_seconds:.2f} s CPU, {turns.theirs.peak_megabytes:.0f} MB"
            print(f"  {words[0]:11} {cost}; {turns} times {peer}")
    with tempfile.TemporaryDirectory() as work:
        saved = "--through", crossings, "--work", work, *options
        measure(KNOTPROB, "unknotting", "3_1", *saved)
        for question in QUESTIONS:
            answer = median_run(settings.repeats, KNOTPROB, *question, *saved)
            print(f"  saved graph  {answer.wall_seconds:.3f} s, {answer.peak_megabytes:.0f} MB: {' '.join(question)}")
