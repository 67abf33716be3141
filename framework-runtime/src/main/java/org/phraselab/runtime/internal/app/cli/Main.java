package org.phraselab.runtime.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.app.console.ConsoleLogging;
import org.phraselab.runtime.internal.app.console.Terminal;
import org.phraselab.runtime.internal.engine.execute.Failure;
import org.phraselab.runtime.internal.engine.execute.PluginWatch;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.slf4j.LoggerFactory;

/** The program: finds the command that is called, runs it, and turns failures into exit codes. */
public final class Main {
  private static final Set<String> HELP = Set.of("--help", "-h");

  private final Map<String, Class<? extends Command>> commands = Commands.byName();
  private final InputStream stdin;
  private final Writer stdout;

  private Main(InputStream stdin, Writer stdout) {
    this.stdin = stdin;
    this.stdout = stdout;
  }

  /** Runs one command and exits. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    ConsoleLogging.install();
    PrintStream stderr = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.setErr(stderr);
    System.setOut(stderr); // What a plugin prints must not get among the results.
    System.exit(run(List.of(arguments), System.in, new FileOutputStream(FileDescriptor.out)));
  }

  /** Runs one command and returns its exit code. Messages go to {@link System#err}. */
  public static int run(List<String> arguments, InputStream stdin, OutputStream stdout) {
    Terminal.forgetNotices();
    StandardOutput output = new StandardOutput(stdout);
    try (Writer writer = new BufferedWriter(new OutputStreamWriter(output, UTF_8), 1 << 16)) {
      return new Main(stdin, writer).dispatch(arguments);
    } catch (IOException | RuntimeException | Error e) {
      if (output.isReaderGone()) {
        // The exit code of a rerun is its verdict, which was cut short.
        return arguments.indexOf("rerun") == 0 ? 1 : 0;
      }
      Failure failure = Failure.of(e);
      Terminal.line("error: " + failure.message());
      LoggerFactory.getLogger(Main.class).debug("The failure in full:", e);
      return failure.exitCode();
    }
  }

  private int dispatch(List<String> arguments) throws IOException {
    if (arguments.isEmpty()) {
      throw new InputException("Name a command.\n\n" + Help.ofProgram(commands).strip());
    }
    String first = arguments.get(0);
    if (first.equals("--version")) {
      return print("Phraselab " + Installation.version() + "\n");
    }
    if (HELP.contains(first) || first.equals("help")) {
      return arguments.size() == 1
          ? print(Help.ofProgram(commands))
          : dispatch(moveToEnd(List.of("--help"), arguments.subList(1, arguments.size())));
    }
    for (int words = Math.min(2, arguments.size()); words > 0; words--) {
      String name = String.join(" ", arguments.subList(0, words));
      Class<? extends Command> type = commands.get(name);
      if (type != null) {
        return execute(new Call(name, type), arguments.subList(words, arguments.size()));
      }
    }
    return withoutCommand(arguments);
  }

  private int execute(Call call, List<String> arguments) throws IOException {
    if (arguments.stream().takeWhile(argument -> !argument.equals("--")).anyMatch(HELP::contains)) {
      return print(call.help());
    }
    Command command = call.parse(arguments);
    Terminal.setQuiet(command.isQuiet());
    PluginWatch watch =
        PluginWatch.start(line -> LoggerFactory.getLogger(Main.class).info("{}", line));
    try (watch;
        TemporaryScratch scratch = new TemporaryScratch();
        Context context =
            new Context(stdin, stdout, command.workspace(), command.threads(), scratch)) {
      Owner extensions = Owner.enter();
      try (extensions) {
        return command.run(context);
      }
    } finally {
      Terminal.setQuiet(false);
    }
  }

  /** The arguments begin with a flag, with half of a two-word command, or with a typo. */
  private int withoutCommand(List<String> arguments) throws IOException {
    String first = arguments.get(0);
    Map<String, Class<? extends Command>> group = new LinkedHashMap<>(commands);
    group.keySet().removeIf(name -> !name.startsWith(first + " "));
    if (group.isEmpty()) {
      if (first.equals("--workspace")
          && arguments.size() > 2
          && !arguments.get(2).startsWith("-")) {
        return dispatch(moveToEnd(arguments.subList(0, 2), arguments.subList(2, arguments.size())));
      }
      List<String> names =
          commands.keySet().stream().map(name -> name.replaceFirst(" .*", "")).toList();
      throw new InputException("Unknown command '" + first + "'. " + Names.advice(first, names));
    }
    if (arguments.stream().anyMatch(HELP::contains)) {
      return print(Help.ofProgram(group));
    }
    String second = arguments.size() > 1 ? arguments.get(1) : "";
    List<String> names =
        group.keySet().stream().map(name -> name.substring(first.length() + 1)).toList();
    throw new InputException(
        "'%s' is not a command. After '%s' comes a second word. %s"
            .formatted((first + " " + second).strip(), first, Names.advice(second, names)));
  }

  private static List<String> moveToEnd(List<String> flags, List<String> rest) {
    List<String> moved = new ArrayList<>(rest);
    moved.addAll(rest.contains("--") ? rest.indexOf("--") : rest.size(), flags);
    return moved;
  }

  private int print(String text) throws IOException {
    stdout.write(text);
    return 0;
  }
}
