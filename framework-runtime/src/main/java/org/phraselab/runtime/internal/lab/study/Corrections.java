package org.phraselab.runtime.internal.lab.study;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.phraselab.api.corpus.Tokens;

/**
 * The wrong results of earlier releases that were corrected, and may explain why a rerun differs.
 */
final class Corrections {
  private static final List<? extends Config> ALL =
      ConfigFactory.parseResources(Corrections.class, "corrections.conf")
          .getConfigList("corrections");

  private Corrections() {}

  /**
   * A sentence for each correction that fits a record.
   *
   * @param release the one that made the record
   * @param then its translations of all test sets
   * @param now the same from the rerun
   */
  static List<String> explain(String release, Config config, List<String> then, List<String> now) {
    List<String> settings =
        config.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue().unwrapped())
            .toList();
    Set<String> seen = kinds(then, now);
    List<String> findings = new ArrayList<>();
    for (Config correction : ALL) {
      String kind = correction.getString("changes");
      Pattern condition = Pattern.compile(correction.getString("when"));
      if (correction.getStringList("wrong-in").contains(release)
          && seen.contains(kind)
          && settings.stream().anyMatch(setting -> condition.matcher(setting).find())) {
        String lead =
            kind.equals("spacing") || kind.equals("case") ? "The cause is" : "A possible cause is";
        findings.add(
            lead + " a corrected wrong result of " + release + ": " + correction.getString("text"));
      }
    }
    return findings;
  }

  /** How the translations differ; if they do not, the scores or the weights must. */
  private static Set<String> kinds(List<String> then, List<String> now) {
    Set<String> kinds = new HashSet<>();
    for (int line = 0; line < Math.min(then.size(), now.size()); line++) {
      String one = then.get(line);
      String other = now.get(line);
      if (!bare(one).equalsIgnoreCase(bare(other))) {
        kinds.add("words");
        continue;
      }
      if (!one.equalsIgnoreCase(other)) {
        kinds.add("spacing");
      }
      if (!bare(one).equals(bare(other))) {
        kinds.add("case");
      }
    }
    if (then.size() != now.size() || kinds.isEmpty()) {
      kinds.addAll(List.of("words", "scores"));
    }
    return kinds;
  }

  private static String bare(String line) {
    return String.join("", Tokens.split(line)).replace('’', '\'');
  }
}
