package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Names;

/** A command with its parser, whose complaints it puts in plainer words. */
final class Call {
  private static final List<String> COMMON =
      List.of("--memory", "--set", "--threads", "--workspace");
  private static final String END_OF_FLAGS = "--";
  private static final Pattern FLAG = Pattern.compile("(?s)(--?\\p{Alpha}[\\w-]*)(?:=(.*))?");
  private static final Pattern NO_VALUE =
      Pattern.compile("Expected .* after (?:parameter )?(\\S+)");

  private final String name;
  private final Command command;
  private final JCommander parser;
  private final List<Flag> flags;
  private final Optional<Flag> plain;

  Call(String name, Class<? extends Command> type) {
    this.name = name;
    try {
      this.command = type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot construct " + type, e);
    }
    this.parser =
        JCommander.newBuilder()
            .expandAtSign(false)
            .acceptUnknownOptions(true)
            .addObject(command)
            .build();
    parser.parseWithoutValidation(); // Makes it read the annotations.
    this.flags =
        parser.getFields().values().stream()
            .sorted(
                Comparator.comparing((ParameterDescription d) -> COMMON.contains(d.getNames()))
                    .thenComparing(d -> !d.getParameter().required())
                    .thenComparing(ParameterDescription::getNames))
            .map(Flag::of)
            .toList();
    this.plain =
        Optional.ofNullable(parser.getMainParameter())
            .map(unused -> Flag.of(parser.getMainParameterValue()));
  }

  List<Flag> flags() {
    return flags;
  }

  Optional<Flag> plainArguments() {
    return plain;
  }

  String help() {
    return Help.ofCommand(name, command.getClass(), plain, flags);
  }

  /** The command with its fields filled from the arguments after its name. */
  Command parse(List<String> arguments) {
    int end = arguments.contains(END_OF_FLAGS) ? arguments.indexOf(END_OF_FLAGS) : arguments.size();
    List<String> words = arguments.subList(0, end);
    try {
      parser.parseWithoutValidation(words.stream().flatMap(this::split).toArray(String[]::new));
      refuseFlagsTakenAsValues(words);
      List<String> rest = new ArrayList<>(parser.getUnknownOptions());
      arguments.stream().skip(end + 1L).forEach(rest::add);
      fillPlain(rest);
    } catch (ParameterException e) {
      Matcher lack = NO_VALUE.matcher(String.valueOf(e.getMessage()));
      throw lack.matches()
          ? needsValue(lack.group(1))
          : mistake(String.valueOf(e.getMessage()).replaceFirst("\\.?\\s*$", "."));
    }
    for (Flag flag : flags) {
      if (flag.required() && !isGiven(flag.names().get(0))) {
        throw mistake("Missing " + flag.synopsis() + ": " + flag.text());
      }
    }
    return command;
  }

  /**
   * Makes two words of {@code --flag=value}. JCommander's own separators would take {@code
   * --references} for {@code --reference}, since they match flags by their beginnings.
   */
  private Stream<String> split(String word) {
    Matcher flag = FLAG.matcher(word);
    if (!flag.matches()) {
      return Stream.of(word);
    }
    if (flag(flag.group(1)).values() == 0 && flag.group(2) != null) {
      throw mistake(flag.group(1) + " takes no value.");
    }
    return Stream.of(flag.group(1), flag.group(2)).filter(Objects::nonNull);
  }

  /** In {@code --output --json}, JCommander takes the second flag for the name of a file. */
  private void refuseFlagsTakenAsValues(List<String> words) {
    String previous = "";
    for (String word : words) {
      Matcher flag = FLAG.matcher(word);
      if (flag.matches()) {
        if (!isGiven(flag.group(1))) {
          throw needsValue(previous);
        }
        previous = flag.group(1);
      }
    }
  }

  /**
   * JCommander strips a pair of quotes from each plain argument, so these keep a sentence's own.
   */
  private void fillPlain(List<String> words) {
    if (!words.isEmpty() && plain.isEmpty()) {
      throw mistake("Unexpected argument '" + words.get(0) + "'.");
    }
    if (words.isEmpty() && plain.isPresent() && plain.get().required()) {
      throw mistake("Missing " + plain.get().placeholder() + ": " + plain.get().text());
    }
    parser.parseWithoutValidation(
        Stream.concat(Stream.of(END_OF_FLAGS), words.stream().map(word -> '"' + word + '"'))
            .toArray(String[]::new));
  }

  private boolean isGiven(String typed) {
    return parser.getParameters().stream()
        .anyMatch(
            each -> each.isAssigned() && List.of(each.getParameter().names()).contains(typed));
  }

  private Flag flag(String typed) {
    return flags.stream()
        .filter(flag -> flag.names().contains(typed))
        .findFirst()
        .orElseThrow(() -> unknown(typed));
  }

  private InputException needsValue(String typed) {
    return mistake(typed + " needs " + flag(typed).placeholder() + ".");
  }

  private InputException unknown(String typed) {
    List<String> names = flags.stream().flatMap(flag -> flag.names().stream()).toList();
    return mistake("Unknown flag " + typed + ". " + Names.advice(typed, names));
  }

  private InputException mistake(String problem) {
    return new InputException(problem + " See 'phraselab " + name + " --help'.");
  }
}
