package org.phraselab.runtime.internal.formats.links;

import java.util.Locale;

/**
 * How links A agree with sure gold links S and possible ones P, which include S, in percent (Och
 * and Ney 2003).
 *
 * @param precision |A and P| / |A|
 * @param recall |A and S| / |S|
 * @param errorRate 1 - (|A and S| + |A and P|) / (|A| + |S|)
 */
public record AlignmentScore(double precision, double recall, double errorRate) {
  /** The three figures on one line. */
  public String describe() {
    return String.format(
        Locale.ROOT, "precision %.2f recall %.2f AER %.2f", precision, recall, errorRate);
  }
}
