package org.phraselab.plugins.text.internal.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phraselab.api.text.Copies;
import org.phraselab.plugins.text.internal.tokens.Characters.Kind;

/**
 * A kind of place between two tokens, such as "before a question mark".
 *
 * @param usualGap what stands there unless the training text shows otherwise
 */
record Joint(String name, String usualGap) {
  /** Between two words, where a space always stands. */
  static final Joint WORDS = new Joint("words", " ");

  private static final String STOPS = ".,…،。、।";
  // French puts a space before all of these, so evidence for one counts for the others.
  private static final String HIGH_STOPS = "?!;؟؛";
  private static final String OPENERS = "([{¿¡";
  private static final String CLOSERS = ")]}";
  private static final String PER = "%‰٪";
  private static final String CURRENCIES = "$€£¥₹₽₩₺¢";

  // Where languages differ, so that the source's spacing says nothing about the target's.
  private static final Set<String> CUSTOMS =
      Set.of(
          "before a high stop",
          "before :",
          "inside guillemets",
          "before percent",
          "before currency",
          "after currency",
          "long dash",
          "unspaced words",
          "unspaced and letters",
          "unspaced and signs");

  /** Whether tokens that were typed with no space between them stay so in any language. */
  boolean keepsTouching() {
    return !CUSTOMS.contains(name);
  }

  /** The joint before each token but the first. */
  static List<Joint> between(List<String> tokens, Copies copies) {
    Quotes quotes = new Quotes(tokens, copies);
    List<Joint> joints = new ArrayList<>();
    for (int i = 1; i < tokens.size(); i++) {
      String left = tokens.get(i - 1);
      String right = tokens.get(i);
      if (isFullWidthPunctuation(left) || isFullWidthPunctuation(right)) {
        joints.add(new Joint("full-width punctuation", ""));
      } else if (quotes.closes(i)) {
        joints.add(insideQuote(right));
      } else if (quotes.opens(i - 1)) {
        joints.add(insideQuote(left));
      } else if (quotes.closes(i - 1) && right.matches("-\\p{L}.*")) {
        joints.add(new Joint("compound with a quotation", ""));
      } else {
        joints.add(of(left, right));
      }
    }
    return joints;
  }

  private static Joint insideQuote(String mark) {
    return new Joint(isOneOf(mark, "«»‹›") ? "inside guillemets" : "inside quotes", "");
  }

  private static Joint of(String left, String right) {
    if (isOneOf(right, STOPS)) {
      return new Joint("before a stop", "");
    }
    if (isOneOf(right, HIGH_STOPS)) {
      return new Joint(isOneOf(left, HIGH_STOPS) ? "between high stops" : "before a high stop", "");
    }
    if (right.equals(":") || right.startsWith("..")) {
      return new Joint("before " + right.charAt(0), "");
    }
    if (isOneOf(right, CLOSERS) || isOneOf(left, OPENERS)) {
      return new Joint("inside brackets", "");
    }
    if (Clitics.isSuffix(right) || Clitics.isPrefix(left)) {
      return new Joint("clitic", "");
    }
    if (left.equals("/") || right.equals("/")) {
      return new Joint("slash", "");
    }
    if (left.equals("—") || right.equals("—")) {
      return new Joint("long dash", " ");
    }
    return ofWords(left, right);
  }

  private static Joint ofWords(String left, String right) {
    Kind leftKind = Characters.kind(left.codePointAt(0));
    Kind rightKind = Characters.kind(right.codePointAt(0));
    boolean afterNumber = Characters.kind(left.codePointBefore(left.length())) == Kind.DIGIT;
    if (afterNumber && isOneOf(right, PER)) {
      return new Joint("before percent", "");
    }
    if (afterNumber && isOneOf(right, CURRENCIES)) {
      return new Joint("before currency", " ");
    }
    if (rightKind == Kind.DIGIT && isOneOf(left, CURRENCIES)) {
      return new Joint("after currency", "");
    }
    if (leftKind == Kind.UNSPACED && rightKind == Kind.UNSPACED) {
      return new Joint("unspaced words", "");
    }
    if (leftKind == Kind.UNSPACED || rightKind == Kind.UNSPACED) {
      boolean letters = leftKind == Kind.LETTER || rightKind == Kind.LETTER;
      return letters ? new Joint("unspaced and letters", " ") : new Joint("unspaced and signs", "");
    }
    return WORDS;
  }

  private static boolean isFullWidthPunctuation(String token) {
    return Characters.isFullWidth(token.charAt(0))
        && Characters.kind(token.codePointAt(0)) == Kind.PUNCTUATION;
  }

  static boolean isOneOf(String token, String characters) {
    return token.length() == 1 && characters.indexOf(token.charAt(0)) >= 0;
  }
}
