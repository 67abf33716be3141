"""Scores translations in the manner of IBM Model 1, with word pairs counted from aligned text.

Usage: model1.py SOURCE TARGET LINKS. For each line of "source TAB translation" it writes
log P(translation | source) and log P(source | translation). A line that has a reference too gets
one number, for a metric: the second of these, per source word.
"""
import sys
from collections import Counter, defaultdict
from functools import lru_cache
from math import log

FLOOR = 1e-5
pairs, sources, targets = defaultdict(Counter), Counter(), Counter()
for source, target, links in zip(*(open(name, encoding="utf-8") for name in sys.argv[1:])):
    source, target = source.split(), target.split()
    sources.update(source)
    targets.update(target)
    for link in links.split():
        i, j = link.split("-")
        pairs[source[int(i)]][target[int(j)]] += 1


@lru_cache(maxsize=1000)
def scores_of(source, word):
    """The word's log probability given the source, and each source word's probability given it."""
    counts = [(pairs[other][word], sources[other]) for other in source.split()]
    forward = sum(both / total for both, total in counts if both) / (len(counts) + 1)
    return log(forward + FLOOR), [both / targets[word] if both else 0 for both, _ in counts]


for line in open(0, encoding="utf-8"):
    source, translation, *reference = line.rstrip("\n").split("\t")
    words = [scores_of(source, word) for word in translation.split()]
    columns = zip([0] * len(source.split()), *(given for _, given in words))
    backward = [log(sum(column) / len(column) + FLOOR) for column in columns]
    if reference:
        print(sum(backward) / max(1, len(backward)))
    else:
        print(sum(forward for forward, _ in words), sum(backward))
