package org.phraselab.api.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Experimental;
import org.phraselab.api.InputException;

/**
 * One line of text, its tokens, and all that is known about them. Immutable.
 *
 * <p>The {@link #text()} is the line as it was typed, and its <em>words</em> are what stands
 * between its spaces. Tokenizing, splitting and rewriting change the tokens and leave the text
 * alone. Every token keeps the {@link #span} of the text that it came from, and the {@link #layer}
 * values of the word that it came from. A {@link #label} belongs to the whole line.
 */
@Experimental
public final class Sentence {
  /** The label that says which file of a list a line came from: 1, 2 and so on. */
  public static final String PART = "part";

  /** The label that lines of one document share. */
  public static final String DOCUMENT = "document";

  /** The value of a layer for a token that has none, as in CoNLL-U. */
  public static final String NO_VALUE = "_";

  static final String FIRST_PART = "1";

  private static final SortedMap<String, String> NO_LABELS =
      new TreeMap<>(Map.of(PART, FIRST_PART));

  /** What an edit leaves as it is. */
  private record Line(
      String text,
      int number,
      SortedMap<String, String> labels,
      List<Translated> earlier,
      boolean lenient,
      @Nullable Runnable numberRead) {
    Line(
        String text,
        int number,
        SortedMap<String, String> labels,
        List<Translated> earlier,
        boolean lenient) {
      this(text, number, labels, earlier, lenient, null);
    }

    Line unwatched() {
      return new Line(text, number, labels, earlier, lenient);
    }
  }

  private final Line line;
  private final List<String> tokens;
  private final List<Span> spans;
  private final SortedMap<String, List<String>> layers;

  private Sentence(
      Line line, List<String> tokens, List<Span> spans, SortedMap<String, List<String>> layers) {
    this.line = line;
    this.tokens = tokens;
    this.spans = spans;
    this.layers = layers;
  }

  /** A line as it was typed. Its tokens are its words. */
  public static Sentence of(String text) {
    List<Span> words = TokenSpans.words(text);
    return of(text, words.stream().map(word -> word.of(text)).toList(), words);
  }

  /** A line that consists of these tokens, with a space between each two. */
  public static Sentence of(List<String> tokens) {
    List<Span> spans = new ArrayList<>(tokens.size());
    int start = 0;
    for (String token : tokens) {
      spans.add(new Span(start, start + token.length()));
      start += token.length() + 1;
    }
    return of(String.join(" ", tokens), List.copyOf(tokens), spans);
  }

  static Sentence of(String text, List<String> tokens, List<Span> spans) {
    return new Sentence(
        new Line(text, 0, NO_LABELS, List.of(), false),
        tokens,
        spans,
        Collections.emptySortedMap());
  }

  /** The line as it was typed. */
  public String text() {
    return line.text;
  }

  /** The line's place in its corpus or input, from 0. */
  public int number() {
    if (line.numberRead != null) {
      line.numberRead.run();
    }
    return line.number;
  }

  /** The number of tokens. */
  public int size() {
    return tokens.size();
  }

  /** All tokens. */
  public List<String> tokens() {
    return tokens;
  }

  /** One token. */
  public String token(int position) {
    return tokens.get(position);
  }

  /** Where in the {@link #text()} a token came from. After reordering, spans are out of order. */
  public Span span(int position) {
    return spans.get(position);
  }

  /** A token as it was typed: the characters of its {@link #span}. */
  public String typed(int position) {
    return span(position).of(line.text);
  }

  /**
   * The number of the typed word that a token came from, from 0. The {@code head} layer of CoNLL-U
   * counts the same words from 1.
   */
  public int word(int position) {
    String text = line.text;
    int last = Math.min(span(position).start(), text.length() - 1);
    int words = 0;
    for (int i = 0; i <= last; i++) {
      if (!Tokens.isBreak(text.charAt(i)) && (i == 0 || Tokens.isBreak(text.charAt(i - 1)))) {
        words++;
      }
    }
    return Math.max(0, words - 1);
  }

  /** The names of the layers, sorted. */
  public Set<String> layerNames() {
    return Collections.unmodifiableSet(layers.keySet());
  }

  /**
   * A layer's value for each token.
   *
   * @throws InputException if the user gave no such layer
   */
  public List<String> layer(String name) {
    List<String> values =
        layers.getOrDefault(name, line.lenient ? Collections.nCopies(size(), NO_VALUE) : null);
    if (values == null) {
      throw missing("layer", name, layers.keySet());
    }
    return values;
  }

  /** All labels, sorted by name. {@link #PART} is always among them. */
  public Map<String, String> labels() {
    return Collections.unmodifiableMap(line.labels);
  }

  /**
   * The line's value of a label.
   *
   * @throws InputException if the user gave no such label
   */
  public String label(String name) {
    String value = line.labels.getOrDefault(name, line.lenient ? NO_VALUE : null);
    if (value == null) {
      throw missing("label", name, line.labels.keySet());
    }
    return value;
  }

  /**
   * The earlier sentences of this one's document with their translations, oldest first, in the
   * decoder's tokens. It is empty unless a feature of the system asks to see documents.
   */
  public List<Translated> earlier() {
    return line.earlier;
  }

  /** The same sentence, in which a missing layer or label is no error but has {@link #NO_VALUE}. */
  public Sentence lenient() {
    return with(new Line(line.text, line.number, line.labels, line.earlier, true, line.numberRead));
  }

  /**
   * The same sentence, which runs an action whenever it or one made from it gives its {@link
   * #number()}. The decoder learns in this way whether a result holds for a repetition of the line.
   */
  public Sentence whenNumberIsRead(Runnable action) {
    return with(new Line(line.text, line.number, line.labels, line.earlier, line.lenient, action));
  }

  /** The same sentence at another place. */
  public Sentence withNumber(int number) {
    return with(
        new Line(line.text, number, line.labels, line.earlier, line.lenient, line.numberRead));
  }

  /** The same sentence with one more label, or another value of it. */
  public Sentence withLabel(String name, String value) {
    return withLabels(Map.of(name, value));
  }

  /** The same for several labels. */
  public Sentence withLabels(Map<String, String> values) {
    SortedMap<String, String> labels = new TreeMap<>(line.labels);
    labels.putAll(values);
    return with(
        new Line(line.text, line.number, labels, line.earlier, line.lenient, line.numberRead));
  }

  /** The same sentence after others of its document. */
  public Sentence withEarlier(List<Translated> earlier) {
    return with(
        new Line(
            line.text,
            line.number,
            line.labels,
            List.copyOf(earlier),
            line.lenient,
            line.numberRead));
  }

  /** The same sentence with one more layer, which has a value for each token. */
  public Sentence withLayer(String name, List<String> values) {
    SortedMap<String, List<String>> more = new TreeMap<>(layers);
    more.put(name, oneForEachToken(values));
    return new Sentence(line, tokens, spans, more);
  }

  /** The same sentence with each token replaced by the one at its position in the list. */
  public Sentence withTokens(List<String> replacements) {
    return new Sentence(line, oneForEachToken(replacements), spans, layers);
  }

  /** The same sentence with each token replaced by what a function makes of it. */
  public Sentence map(UnaryOperator<String> change) {
    return withTokens(tokens.stream().map(change).toList());
  }

  /**
   * The same line cut into other tokens, which are in the order of the text. Their spans are found
   * by matching characters; case, accents, added markers and some replaced tokens do no harm.
   */
  public Sentence cutInto(List<String> pieces) {
    Edit edit = new Edit();
    int from = 0;
    List<Span> found = TokenSpans.find(line.text, new Span(0, line.text.length()), pieces);
    for (int i = 0; i < found.size(); i++) {
      while (from + 1 < size() && span(from).end() <= found.get(i).start()) {
        from++;
      }
      edit.append(pieces.get(i), size() == 0 ? -1 : from, found.get(i));
    }
    return edit.build();
  }

  /** Starts a new sequence of tokens, each made from tokens of this sentence. */
  public Edit edit() {
    return new Edit();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sentence that
        && line.unwatched().equals(that.line.unwatched())
        && tokens.equals(that.tokens)
        && spans.equals(that.spans)
        && layers.equals(that.layers);
  }

  @Override
  public int hashCode() {
    return Objects.hash(line.text, line.number, tokens);
  }

  /** The tokens, joined by spaces. */
  @Override
  public String toString() {
    return String.join(" ", tokens);
  }

  private Sentence with(Line other) {
    return new Sentence(other, tokens, spans, layers);
  }

  private List<String> oneForEachToken(List<String> values) {
    if (values.size() != size()) {
      throw new IllegalArgumentException(
          values.size() + " values for the " + size() + " tokens of \"" + this + "\"");
    }
    return List.copyOf(values);
  }

  static InputException missing(String kind, String name, Set<String> known) {
    return new InputException(
        ("The text has no " + kind + " '" + name + "'")
            + (known.isEmpty() ? "." : ", only " + String.join(", ", known) + ".")
            + (" Give it as " + kind + "s." + name + " = FILE in the corpus block of an experiment")
            + (kind.equals("layer") ? " (target-layers for the target)," : ",")
            + (" or as --" + kind + " " + name + "=FILE to the translate command."));
  }

  /**
   * New tokens for a sentence, added from left to right. They may come from the old tokens in any
   * order, and an old token that is not used is dropped.
   */
  public final class Edit {
    private final List<String> newTokens = new ArrayList<>();
    private final List<Span> newSpans = new ArrayList<>();
    private final IntArrayList origins = new IntArrayList();

    private Edit() {}

    /** Adds an old token as it is. */
    public void keep(int from) {
      append(token(from), from, span(from));
    }

    /** Adds a token in place of an old one. */
    public void replace(int from, String token) {
      append(token, from, span(from));
    }

    /**
     * Adds one token for the old ones from {@code start} up to {@code end}, with the first's
     * layers.
     */
    public void join(int start, int end, String token) {
      Span all = span(start);
      for (int from = start + 1; from < end; from++) {
        all = all.union(span(from));
      }
      append(token, start, all);
    }

    /** Adds several tokens for an old one. Each gets the part of its span that it matches. */
    public void split(int from, List<String> pieces) {
      if (pieces.size() == 1) {
        replace(from, pieces.get(0));
        return;
      }
      List<Span> found = TokenSpans.find(line.text, span(from), pieces);
      for (int i = 0; i < found.size(); i++) {
        Span part = found.get(i);
        append(pieces.get(i), from, part.start() == part.end() ? span(from) : part);
      }
    }

    /** Adds a token that stands for no old one. Its span is empty, and its layers have no value. */
    public void insert(String token) {
      int at = newSpans.isEmpty() ? 0 : newSpans.get(newSpans.size() - 1).end();
      append(token, -1, new Span(at, at));
    }

    /** Adds a token whose span is known. It gets the layers of the old token {@code from}. */
    public void add(String token, int from, Span span) {
      Objects.checkIndex(from, size());
      Objects.checkFromToIndex(span.start(), span.end(), line.text.length());
      append(token, from, span);
    }

    /** The sentence with the tokens added so far. */
    public Sentence build() {
      SortedMap<String, List<String>> moved = new TreeMap<>();
      layers.forEach(
          (name, values) ->
              moved.put(
                  name,
                  origins
                      .intStream()
                      .mapToObj(from -> from < 0 ? NO_VALUE : values.get(from))
                      .toList()));
      return new Sentence(line, List.copyOf(newTokens), List.copyOf(newSpans), moved);
    }

    private void append(String token, int from, Span span) {
      newTokens.add(token);
      newSpans.add(span);
      origins.add(from);
    }
  }
}
