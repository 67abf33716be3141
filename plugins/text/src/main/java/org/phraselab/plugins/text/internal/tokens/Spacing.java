package org.phraselab.plugins.text.internal.tokens;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.text.Copies;
import org.phraselab.api.text.Tokenizer;

/** Joins tokens with the gap that a language most often has at each kind of {@link Joint}. */
final class Spacing implements Tokenizer.Detokenizer {
  private static final String KIND = "spacing";
  private static final int VERSION = 1;
  private static final List<String> GAPS = List.of("", " ", "\u00a0", "\u202f");

  private final Map<String, String> gaps;
  private final boolean curlyApostrophes;

  private Spacing(Map<String, String> gaps, boolean curlyApostrophes) {
    this.gaps = gaps;
    this.curlyApostrophes = curlyApostrophes;
  }

  static Spacing learn(List<String> sample) {
    Map<String, int[]> counts = new TreeMap<>();
    int curlyLead = 0;
    for (String raw : sample) {
      String line = Characters.normalize(raw);
      List<String> tokens = new LineScanner(line).tokens();
      List<Joint> joints = Joint.between(tokens, Copies.NONE);
      int position = 0;
      for (int i = 0; i < tokens.size(); i++) {
        int gapStart = position;
        while (Tokens.isBreak(line.charAt(position))) {
          position++;
        }
        if (i > 0) {
          int gap = GAPS.indexOf(line.substring(gapStart, position));
          counts
              .computeIfAbsent(joints.get(i - 1).name(), name -> new int[GAPS.size()])[
              gap < 0 ? GAPS.indexOf(" ") : gap]++;
        }
        if (isClitic(tokens.get(i))) {
          curlyLead += line.startsWith(tokens.get(i), position) ? -1 : 1;
        }
        position += tokens.get(i).length();
      }
    }
    counts.remove(Joint.WORDS.name());
    Map<String, String> gaps = new TreeMap<>();
    counts.forEach((name, byGap) -> gaps.put(name, commonest(byGap)));
    return new Spacing(gaps, curlyLead > 0);
  }

  static Spacing read(Path path) throws IOException {
    ArrayFile file = ArrayFile.open(path, KIND, VERSION);
    Vocabulary names = Vocabulary.read(file, "joints");
    MappedArray choices = file.array("gaps");
    Map<String, String> gaps = new TreeMap<>();
    for (int joint = 0; joint < names.size(); joint++) {
      gaps.put(names.word(joint), GAPS.get(choices.getInt(joint)));
    }
    return new Spacing(gaps, file.number("curly") != 0);
  }

  void write(Path path) throws IOException {
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, VERSION)) {
      Vocabulary.of(gaps.keySet()).write(file, "joints");
      file.put("gaps", gaps.values().stream().mapToInt(GAPS::indexOf).toArray());
      file.put("curly", curlyApostrophes ? 1 : 0);
      file.finish();
    }
  }

  @Override
  public String detokenize(List<String> tokens) {
    return detokenize(tokens, Copies.NONE);
  }

  @Override
  public String detokenize(List<String> tokens, Copies copies) {
    List<Joint> joints = Joint.between(tokens, copies);
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      if (i > 0) {
        line.append(gap(joints.get(i - 1), tokens, i, copies));
      }
      String token = tokens.get(i);
      boolean curly =
          copies.isWholeLine() ? copies.typed(i).orElse("").contains("’") : curlyApostrophes;
      line.append(curly && isClitic(token) ? token.replace('\'', '’') : token);
    }
    return line.toString();
  }

  private String gap(Joint joint, List<String> tokens, int right, Copies copies) {
    Optional<String> typed = copies.gapFromPrevious(right).map(Characters::normalize);
    if (typed.isPresent() && copies.isWholeLine()) {
      return typed.get().replaceAll("\\P{Zs}", " ");
    }
    String before = tokens.get(right - 1);
    // Two words touch only as parts of a split compound, and those are translated apart.
    boolean words =
        Character.isLetter(before.codePointBefore(before.length()))
            && Character.isLetter(tokens.get(right).codePointAt(0));
    boolean touching =
        typed.map(String::isEmpty).orElse(false) || touchesAsTag(tokens, right, copies);
    return touching && !words && joint.keepsTouching()
        ? ""
        : gaps.getOrDefault(joint.name(), joint.usualGap());
  }

  /**
   * A tag such as {@code <b>} clings to the words that it encloses, even if they are translated.
   */
  private static boolean touchesAsTag(List<String> tokens, int right, Copies copies) {
    String before = tokens.get(right - 1);
    return (before.startsWith("<")
            && before.endsWith(">")
            && !before.contains("/")
            && copies.touchesRight(right - 1))
        || (tokens.get(right).startsWith("</") && copies.touchesLeft(right));
  }

  private static boolean isClitic(String token) {
    return Clitics.isPrefix(token) || Clitics.isSuffix(token);
  }

  private static String commonest(int[] byGap) {
    int best = 0;
    for (int gap = 1; gap < byGap.length; gap++) {
      best = byGap[gap] > byGap[best] ? gap : best;
    }
    return GAPS.get(best);
  }
}
