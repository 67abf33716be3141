package org.phraselab.runtime.internal.smt.plan;

/** The names of the further figures that Phraselab itself records. Others are shown too. */
public final class Figure {
  /** Of the run: the alignment error rate against gold links, in percent. */
  public static final String ALIGNMENT_ERROR_RATE = "aer";

  /** Of the run: the share of its links that the gold links allow, in percent. */
  public static final String ALIGNMENT_PRECISION = "link-precision";

  /** Of the run: the share of the sure gold links that it found, in percent. */
  public static final String ALIGNMENT_RECALL = "link-recall";

  /** Of the run: the number of phrase pairs in its tables. */
  public static final String PHRASE_PAIRS = "phrase-pairs";

  /** Of the run: the distortion limit that {@code auto} chose. */
  public static final String DISTORTION_LIMIT = "distortion-limit";

  /** Of the run: the training sentences whose order its distortion limit forbids, in percent. */
  public static final String FORBIDDEN_ORDER = "forbidden-order-percent";

  /** Of a test set: the mean model score of the translations. */
  public static final String MODEL_SCORE = "model-score";

  /** Of a test set: sentences whose translation the search proved to be the best. */
  public static final String PROVEN_OPTIMAL = "proven-optimal";

  /** Of a test set: sentences whose reference outscores the translation. */
  public static final String SEARCH_ERRORS = "search-errors";

  /** Of a test set: sentences whose reference can be reached, but scores lower. */
  public static final String MODEL_ERRORS = "model-errors";

  /** Of a test set: sentences whose reference no derivation reaches. */
  public static final String UNREACHABLE = "unreachable";

  private Figure() {}
}
