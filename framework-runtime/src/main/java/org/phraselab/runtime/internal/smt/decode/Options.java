package org.phraselab.runtime.internal.smt.decode;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.TranslationOption;

/**
 * A sentence's options, numbered by span and then by rank. Spans are numbered by start and then by
 * width, from width 1 with no width left out, so some have no options.
 */
final class Options {
  private final Sentence input;
  private final Phrase sentence;
  private final int[] firstSpan;
  private int[] firstOption = new int[64];
  private int spans;
  private Choice[] choices = new Choice[512];
  private int[] starts = new int[512];
  // Each is made when it is first asked for. A narrow search asks for few.
  private @Nullable TranslationOption[] options = new TranslationOption[512];
  private double[] scores = new double[512];
  private double[] estimates = new double[512];
  private int size;

  Options(Sentence input, Phrase sentence) {
    this.input = input;
    this.sentence = sentence;
    this.firstSpan = new int[sentence.size() + 1];
  }

  /** Adds the next span: one word wider than the last, or the first of the next start. */
  void addSpan(int start, List<Choice> ranked) {
    for (Choice choice : ranked) {
      append(start, choice);
    }
    if (++spans == firstOption.length) {
      firstOption = Arrays.copyOf(firstOption, 2 * spans);
    }
    firstOption[spans] = size;
    firstSpan[start + 1] = spans;
  }

  /** Numbers one more option. After the last span, it belongs to none, and so to no move. */
  int append(int start, Choice choice) {
    if (size == choices.length) {
      choices = Arrays.copyOf(choices, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      options = Arrays.copyOf(options, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
      estimates = Arrays.copyOf(estimates, 2 * size);
    }
    choices[size] = choice;
    starts[size] = start;
    scores[size] = choice.score();
    estimates[size] = choice.estimate();
    return size++;
  }

  Sentence input() {
    return input;
  }

  Phrase sentence() {
    return sentence;
  }

  int size() {
    return size;
  }

  /** The greatest width of a span at this start. */
  int maxWidth(int start) {
    return firstSpan[start + 1] - firstSpan[start];
  }

  /** The first option of a span. */
  int first(int start, int width) {
    return firstOption[firstSpan[start] + width - 1];
  }

  /** The number after the last option of a span. */
  int end(int start, int width) {
    return firstOption[firstSpan[start] + width];
  }

  TranslationOption get(int option) {
    TranslationOption made = options[option];
    if (made == null) {
      made = new TranslationOption(input, sentence, starts[option], choices[option].pair(), option);
      options[option] = made;
    }
    return made;
  }

  Choice choice(int option) {
    return choices[option];
  }

  /** The weighted scores of the pair and option features. */
  double score(int option) {
    return scores[option];
  }

  /** The score plus the stateful features' estimates. */
  double estimate(int option) {
    return estimates[option];
  }
}
