package org.phraselab.plugins.phrasetables.internal.counting;

import org.phraselab.api.corpus.Links;
import org.phraselab.plugins.phrasetables.internal.format.OrientationCounts;
import org.phraselab.plugins.phrasetables.internal.format.PackedPair;
import org.phraselab.plugins.phrasetables.internal.format.Packer;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;

/**
 * Sums the occurrences of one pair, and elects its most frequent links. On a tie each direction
 * takes the greatest links, as Moses does: it compares, for each explained word in turn, the sorted
 * list of the positions linked to it.
 */
public final class PairTally {
  private final OrientationCounts orientations = new OrientationCounts();
  private final Packer candidate = new Packer();
  private final Packer forward = new Packer();
  private final Packer backward = new Packer();
  private int targetLength;
  private double count;
  private double candidateVotes;
  private double bestVotes;

  /** Begins a pair with so many target words. */
  public void begin(int newTargetLength) {
    targetLength = newTargetLength;
    orientations.clear();
    candidate.clear();
    count = 0;
    candidateVotes = 0;
    bestVotes = 0;
  }

  /** Adds what an {@link OccurrencePacker} packed. Occurrences must come sorted. */
  public void add(Unpacker occurrence) {
    int linksStart = occurrence.position();
    occurrence.skipList();
    if (!candidate.holds(occurrence.bytes(), linksStart, occurrence.position())) {
      judgeCandidate();
      candidate.copy(occurrence.bytes(), linksStart, occurrence.position());
    }
    int code = (int) occurrence.number();
    double weight = occurrence.count();
    orientations.add(code, weight);
    candidateVotes += weight;
    count += weight;
  }

  /** Ends the pair: packs the first part of a {@link PackedPair}, and returns its count. */
  public double end(Packer out) {
    judgeCandidate();
    PackedPair.packObservations(out, count, orientations, forward, backward);
    return count;
  }

  private void judgeCandidate() {
    if (candidateVotes > bestVotes) {
      bestVotes = candidateVotes;
      elect(forward);
      elect(backward);
    } else if (candidateVotes == bestVotes && bestVotes > 0) {
      Links links = unpack(candidate);
      if (isGreater(links.transposed(), unpack(forward).transposed())) {
        elect(forward);
      }
      if (isGreater(links, unpack(backward))) {
        elect(backward);
      }
    }
    candidate.clear();
    candidateVotes = 0;
  }

  private void elect(Packer best) {
    best.clear();
    best.copy(candidate);
  }

  private Links unpack(Packer links) {
    return links.unpacker().links(targetLength);
  }

  /** Compares the lists of each source word in turn; a list that ends first is the lesser. */
  private static boolean isGreater(Links one, Links other) {
    for (int link = 0; link < Math.min(one.size(), other.size()); link++) {
      if (one.source(link) != other.source(link)) {
        return one.source(link) < other.source(link);
      }
      if (one.target(link) != other.target(link)) {
        return one.target(link) > other.target(link);
      }
    }
    return one.size() > other.size();
  }
}
