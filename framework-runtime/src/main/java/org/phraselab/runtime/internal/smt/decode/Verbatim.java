package org.phraselab.runtime.internal.smt.decode;

/**
 * Target tokens from {@code start} up to {@code end} that a user gave as raw text. The final
 * translation has that text, whatever the caser and the detokenizer would make of the tokens.
 */
record Verbatim(int start, int end, String text) {
  Verbatim shifted(int tokens) {
    return new Verbatim(start + tokens, end + tokens, text);
  }
}
