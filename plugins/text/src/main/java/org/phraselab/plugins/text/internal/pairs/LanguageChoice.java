package org.phraselab.plugins.text.internal.pairs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.slf4j.LoggerFactory;

/**
 * Settles which of a file's languages are source and target. Two regions or scripts of a language,
 * such as {@code zh-CN} and {@code zh-TW}, are one side only if the user names the bare language.
 *
 * @param source the language that the user named, if any
 * @param target likewise
 */
record LanguageChoice(Optional<String> source, Optional<String> target) {
  static final String SOURCE_DOC =
      "The source's language, such as de or zh-TW. By default the file's first.";
  static final String TARGET_DOC = "The target's language. Needed if there are more than two.";

  /** The names in the file that make up each side, best first. A side may have none. */
  record Sides(List<String> source, List<String> target) {
    boolean isComplete() {
      return !source.isEmpty() && !target.isEmpty();
    }
  }

  boolean isGiven() {
    return source.isPresent() || target.isPresent();
  }

  /**
   * The two sides, or an error if they are in doubt.
   *
   * @param found the file's languages, in order
   * @param declared the language that the file itself calls its source
   */
  Sides settle(String file, Collection<String> found, Optional<String> declared) {
    List<Language> rest =
        found.stream().map(Language::of).collect(Collectors.toCollection(ArrayList::new));
    List<Language> targets = target.map(name -> take(name, source, rest)).orElse(List.of());
    List<Language> sources = source.map(name -> take(name, target, rest)).orElse(List.of());
    List<List<Language>> groups = groups(rest, sources, targets);
    if (source.isEmpty() && !groups.isEmpty()) {
      Optional<Language> hint =
          declared.map(Language::of).filter(first -> targets.stream().noneMatch(first::fits));
      sources =
          groups.remove(
              sourceGroup(groups, hint)
                  .orElseThrow(
                      () -> unclear(file, "does not say which language is its source", found))
                  .intValue());
    }
    if (target.isEmpty() && groups.size() > 1) {
      throw unclear(file, "has more than two languages", found);
    }
    return new Sides(
        names(sources), names(target.isPresent() || groups.isEmpty() ? targets : groups.get(0)));
  }

  /** Like {@link #settle}, for a file that must have both sides. */
  Sides require(String file, Collection<String> found, Optional<String> declared) {
    Sides sides = settle(file, found, declared);
    if (!sides.isComplete()) {
      throw lacking(file, found);
    }
    return sides;
  }

  /** Tells the user what was chosen for them. */
  void announce(String file, Sides sides, boolean declared) {
    boolean merged =
        Stream.of(sides.source, sides.target)
            .anyMatch(side -> !fitTogether(side.stream().map(Language::of).toList()));
    String from = String.join(" and ", sides.source);
    String into = String.join(" and ", sides.target);
    if (merged) {
      LoggerFactory.getLogger(LanguageChoice.class)
          .warn("{} is read from {} into {}.", file, from, into);
    } else if (!isGiven() && !declared) {
      LoggerFactory.getLogger(LanguageChoice.class)
          .warn(
              "{} is read from {} into {}. For the other direction, set {}.",
              file,
              from,
              into,
              setting(/* source= */ sides.target.get(0), /* target= */ sides.source.get(0)));
    }
  }

  InputException lacking(String file, Collection<String> found) {
    String both =
        source.map(name -> "'" + name + "'").orElse("a source")
            + " and "
            + target.map(name -> "'" + name + "'").orElse("a target");
    return unclear(file, "has no pair with both " + both, found);
  }

  static InputException unclear(String file, String problem, Collection<String> found) {
    List<String> names = List.copyOf(found);
    return new InputException(
        file
            + " "
            + problem
            + " (found: "
            + String.join(", ", new TreeSet<>(found))
            + "). "
            + (names.size() < 2
                ? "Name a file with two languages."
                : "Choose two: for example, set " + setting(names.get(0), names.get(1)) + "."));
  }

  private static String setting(String source, String target) {
    return "text.reader { source-language = "
        + ColumnChoice.quoted(source)
        + ", target-language = "
        + ColumnChoice.quoted(target)
        + " }";
  }

  /** Removes the languages that a setting means. */
  private static List<Language> take(String name, Optional<String> other, List<Language> from) {
    Language wanted = Language.of(name);
    List<Language> taken = new ArrayList<>(from.stream().filter(wanted::isSame).toList());
    if (other.filter(each -> Language.of(each).base().equals(wanted.base())).isEmpty()) {
      from.stream().filter(each -> wanted.fits(each) && !wanted.isSame(each)).forEach(taken::add);
      List<Language> related =
          from.stream().filter(each -> each.base().equals(wanted.base())).toList();
      if (taken.isEmpty() && fitTogether(related)) {
        taken.addAll(related);
      }
    }
    // In a file of en and en-GB alone, naming one of them must leave the other.
    if (other.isEmpty() && taken.size() == from.size() && taken.stream().anyMatch(wanted::isSame)) {
      taken.removeIf(each -> !wanted.isSame(each));
    }
    from.removeAll(taken);
    return taken;
  }

  /** The candidates for a side that no setting names. */
  private static List<List<Language>> groups(
      List<Language> rest, List<Language> sources, List<Language> targets) {
    Set<String> taken =
        Stream.of(sources, targets)
            .flatMap(List::stream)
            .map(Language::base)
            .collect(Collectors.toSet());
    List<Language> others = rest.stream().filter(each -> !taken.contains(each.base())).toList();
    boolean oneLanguage =
        Stream.concat(taken.stream(), rest.stream().map(Language::base)).distinct().count() == 1;
    Map<String, List<Language>> groups = new LinkedHashMap<>();
    for (Language each : oneLanguage ? rest : others) {
      boolean whole =
          !oneLanguage
              && fitTogether(
                  others.stream().filter(other -> other.base().equals(each.base())).toList());
      String key =
          whole ? each.base() : String.join("-", each.base(), each.script(), each.region());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(each);
    }
    return new ArrayList<>(groups.values());
  }

  /**
   * The position of the declared group or else the first, unless it has a rival of its language.
   */
  private static Optional<Integer> sourceGroup(
      List<List<Language>> groups, Optional<Language> hint) {
    List<Integer> related = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      if (hint.isPresent() && groups.get(i).stream().anyMatch(hint.get()::isSame)) {
        return Optional.of(i);
      }
      if (groups.get(i).get(0).base().equals(hint.orElse(groups.get(0).get(0)).base())) {
        related.add(i);
      }
    }
    boolean clear = related.size() == 1 || (related.size() == 2 && groups.size() == 2);
    return clear ? Optional.of(related.get(0)) : Optional.empty();
  }

  private static boolean fitTogether(List<Language> languages) {
    return languages.stream().allMatch(one -> languages.stream().allMatch(one::fits));
  }

  private static List<String> names(List<Language> languages) {
    return languages.stream().map(Language::written).toList();
  }
}
