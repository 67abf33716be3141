package org.phraselab.runtime.internal.formats.corpus;

import java.util.List;

/**
 * A dev or test set, as raw lines.
 *
 * @param references one list for each reference translation, each as long as the source
 */
public record HeldOutText(List<String> source, List<List<String>> references) {}
