package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Names;

/** A command with its parser. It checks the call's shape first, for plainer messages. */
final class Call {
  private static final List<String> COMMON = List.of("--set", "--threads", "--workspace");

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
    this.parser = JCommander.newBuilder().expandAtSign(false).addObject(command).build();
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

  String help() {
    return Help.ofCommand(name, command.getClass(), plain, flags);
  }

  /** The command with its fields filled from the arguments after its name. */
  Command parse(List<String> arguments) {
    List<String> named = new ArrayList<>();
    List<String> others = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      if (argument.equals("--")) {
        others.addAll(rest);
        rest.clear();
      } else if (looksLikeFlag(argument)) {
        named.addAll(flagWithValues(argument, rest));
      } else {
        others.add(argument);
      }
    }
    checkPresence(named, others);
    // JCommander strips a pair of quotes, so these keep a sentence's own.
    named.addAll(0, others.stream().map(argument -> '"' + argument + '"').toList());
    try {
      parser.parse(named.toArray(String[]::new));
    } catch (ParameterException e) {
      throw mistake(String.valueOf(e.getMessage()).replaceFirst("\\.?\\s*$", "."));
    }
    return command;
  }

  private static boolean looksLikeFlag(String argument) {
    return argument.matches("(?s)--?\\p{Alpha}[\\w-]*(=.*)?");
  }

  private List<String> flagWithValues(String argument, Deque<String> rest) {
    int equals = argument.indexOf('=');
    String typed = equals < 0 ? argument : argument.substring(0, equals);
    Flag flag =
        flags.stream()
            .filter(candidate -> candidate.names().contains(typed))
            .findFirst()
            .orElseThrow(() -> unknown(typed));
    List<String> taken = new ArrayList<>(List.of(typed));
    if (equals >= 0) {
      taken.add(argument.substring(equals + 1));
    }
    while ((flag.isVariadic() || taken.size() <= flag.values())
        && !rest.isEmpty()
        && !looksLikeFlag(rest.element())) {
      taken.add(rest.remove());
    }
    if (flag.isVariadic() ? taken.size() == 1 : taken.size() != flag.values() + 1) {
      throw mistake(
          typed + (flag.values() == 0 ? " takes no value." : " needs " + flag.placeholder() + "."));
    }
    return taken;
  }

  private void checkPresence(List<String> named, List<String> others) {
    if (!others.isEmpty() && plain.isEmpty()) {
      throw mistake("Unexpected argument '" + others.get(0) + "'.");
    }
    if (others.isEmpty() && plain.isPresent() && plain.get().required()) {
      throw mistake("Missing " + plain.get().placeholder() + ": " + plain.get().text());
    }
    for (Flag flag : flags) {
      if (flag.required() && flag.names().stream().noneMatch(named::contains)) {
        throw mistake("Missing " + flag.synopsis() + ": " + flag.text());
      }
    }
  }

  private InputException unknown(String typed) {
    List<String> names = flags.stream().flatMap(flag -> flag.names().stream()).toList();
    return mistake("Unknown flag " + typed + ". " + Names.advice(typed, names));
  }

  private InputException mistake(String problem) {
    return new InputException(problem + " See 'phraselab " + name + " --help'.");
  }
}
