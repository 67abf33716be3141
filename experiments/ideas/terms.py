"""Prints each rarer source word with the target word that mostly occurs with it (Dice's coefficient)."""
import sys
from collections import Counter, defaultdict

sources, targets = ([set(line.split()) for line in open(name, encoding="utf-8")] for name in sys.argv[1:])
source_counts = Counter(word for line in sources for word in line)
target_counts = Counter(word for line in targets for word in line)
together = defaultdict(Counter)
for source, target in zip(sources, targets):
    for word in source:
        if 3 <= source_counts[word] <= 100:
            together[word].update(target)

sys.stdout.reconfigure(encoding="utf-8")
for word, others in sorted(together.items()):
    dice, best = max((2 * n / (source_counts[word] + target_counts[t]), t) for t, n in others.items())
    if dice >= 0.5:
        print(word, best, sep="\t")
