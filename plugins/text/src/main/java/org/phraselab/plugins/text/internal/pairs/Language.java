package org.phraselab.plugins.text.internal.pairs;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A language as a file names it: {@code de}, {@code deu}, {@code de_AT} or {@code German
 * (Austria)}.
 *
 * @param written the name in the file
 * @param base the language without script and region, in one spelling
 * @param script empty unless a script or region was named
 * @param region empty unless it was named
 */
record Language(String written, String base, String script, String region) {
  private static final Pattern CODE = Pattern.compile("[a-z]{2,3}([-_][a-z0-9]{2,8}){0,2}");

  private static final Pattern QUALIFIED = Pattern.compile("([^()]+?) ?\\(([^()]+)\\)");

  static Language of(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT);
    Matcher qualified = QUALIFIED.matcher(text);
    if (qualified.matches()) {
      return new Language(
          written, of(qualified.group(1)).base, "", qualified.group(2).toUpperCase(Locale.ROOT));
    }
    String code = CODE.matcher(text).matches() ? text : Names.CODES.get(text);
    if (code == null) {
      return new Language(written, text.split("[-_]", -1)[0], "", "");
    }
    ULocale locale = ULocale.createCanonical(code.replace('-', '_'));
    boolean bare = locale.getScript().isEmpty() && locale.getCountry().isEmpty();
    String script = bare ? "" : ULocale.addLikelySubtags(locale).getScript();
    return new Language(written, locale.getLanguage(), script, locale.getCountry());
  }

  /** Whether the text is the code or name of a language that has a code of two letters. */
  static boolean isKnown(String text) {
    String name = QUALIFIED.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceFirst("$1");
    return Names.CODES.containsKey(name)
        || (CODE.matcher(name).matches() && Names.BASES.contains(of(name).base));
  }

  /** Whether both are spellings of one code. */
  boolean isSame(Language other) {
    return base.equals(other.base) && script.equals(other.script) && region.equals(other.region);
  }

  /** Whether both may be one variety, as {@code de} and {@code de-AT} may. */
  boolean fits(Language other) {
    return base.equals(other.base) && agree(script, other.script) && agree(region, other.region);
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }

  /** Apart, so that the names are looked up only for a file that may have one. */
  private static final class Names {
    static final Set<String> BASES =
        Set.of(ULocale.getISOLanguages()).stream()
            .filter(code -> code.length() == 2)
            .collect(Collectors.toUnmodifiableSet());
    static final Map<String, String> CODES = codes();

    private static Map<String, String> codes() {
      Map<String, String> codes = new HashMap<>();
      for (String code : new TreeSet<>(BASES)) {
        ULocale locale = new ULocale(code);
        for (ULocale in : List.of(ULocale.ENGLISH, locale)) {
          codes.putIfAbsent(locale.getDisplayLanguage(in).toLowerCase(Locale.ROOT), code);
        }
      }
      return codes;
    }
  }
}
