package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.phraselab.api.corpus.Tokens;

/** How TER gets the words of a line: tercom's options, as sacreBLEU has them. */
record Tercom(boolean lowercase, boolean normalized, boolean noPunct, boolean asian) {
  private static final Pattern PUNCTUATION = Pattern.compile("[.,?:;!\"()]");
  private static final Pattern ASIAN_PUNCTUATION = Pattern.compile("[、。〈-】〔-〟｡-･・．，？：；！＂（）]");
  private static final Pattern IDEOGRAPH =
      Pattern.compile(
          "[\\x{2E80}-\\x{2EFF}\\x{31C0}-\\x{31EF}\\x{3200}-\\x{4DBF}\\x{4E00}-\\x{9FFF}"
              + "\\x{F900}-\\x{FAFF}\\x{FE30}-\\x{FE4F}]");

  List<String> split(String line) {
    String text = lowercase ? LowerCase.of(line) : line;
    if (normalized) {
      text = " " + Tokenization.unescape(Tokenization.stripEnd(text)) + " ";
      text = Tokenization.spaceStops(Tokenization.spaceSymbols(text).replace("'s ", " 's "));
    }
    if (normalized && asian) {
      text = ASIAN_PUNCTUATION.matcher(text).replaceAll(" $0 ");
      text = IDEOGRAPH.matcher(text).replaceAll(" $0 ");
    }
    if (noPunct) {
      text = PUNCTUATION.matcher(text).replaceAll("");
      text = asian ? ASIAN_PUNCTUATION.matcher(text).replaceAll("") : text;
    }
    return Tokens.split(text);
  }

  /** A reference before it is split. sacreBLEU normalizes references twice, and that can show. */
  String prepare(String reference) {
    return normalized ? String.join(" ", split(reference)) : reference;
  }

  String signature() {
    return String.join(
        "|",
        Words.caseField(lowercase),
        "tok:tercom",
        "norm:" + (normalized ? "yes" : "no"),
        "punct:" + (noPunct ? "no" : "yes"),
        "asian:" + (asian ? "yes" : "no"));
  }
}
