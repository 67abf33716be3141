package org.phraselab.runtime.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * The calls that a release made to write its fixtures, and that today's code repeats. Each group
 * gives what its calls printed, by the name of the file that keeps it.
 *
 * @param program takes standard input and the arguments
 */
record Calls(BiFunction<String, Object[], Outcome> program, Path given, Path workspace) {

  /** Makes an aligner, tables and language models in a folder. */
  Map<String, String> make(Path out) throws IOException {
    String pairs = " --source <train.de --target <train.en";
    Map<String, String> printed = new LinkedHashMap<>();
    printed.put("links", call("", "align" + pairs + " --save", out.resolve("aligner")));
    printed.put("links-ibm4", call("", "align --type ibm4 --symmetrizer refined" + pairs));
    printed.put("links-reverse", call("", "align --type diagonal --direction reverse" + pairs));
    Path links = Files.writeString(out.resolve("links"), printed.get("links"));
    String extract = "extract --set extractor.max-length=2" + pairs + " --links";
    call("", extract, links, "--output", out.resolve("moses"));
    call("", extract, links, "--output", out.resolve("table"), "--format", "phraselab");
    String train = "lm train --order 3 --text <train.en --arpa";
    call("", train, out.resolve("lm.arpa"), "--model", out.resolve("lm.bin"));
    return printed;
  }

  /** Uses what {@link #make} and {@code export} wrote. */
  Map<String, String> use(Path written) throws IOException {
    Map<String, String> printed = new LinkedHashMap<>();
    String align = "align --source <test.de --target <test.en --model";
    printed.put("saved-aligner", call("", align, written.resolve("aligner")));
    printed.put("binary-lm", call("test.en", "lm query --model", written.resolve("lm.bin")));
    printed.put("arpa-lm", call("test.en", "lm query --arpa", written.resolve("lm.arpa")));
    printed.put("model", call("test.de", "translate --links --model", written.resolve("model")));
    String variable = "variables.written = \"" + written + "\"";
    printed.put("ready", results(call("", "run --json <ready.conf --set", variable)));
    return printed;
  }

  /** Uses the records and the cache of {@code stored.conf}. */
  Map<String, String> useRecords() throws IOException {
    return Map.of(
        "baseline", call("test.de", "translate --segments --run stored/baseline"),
        "own", call("test.de", "translate --trust-plugins --run stored/own"));
  }

  /** Runs a study of many methods. */
  Map<String, String> study() throws IOException {
    return Map.of("methods", results(call("", "run --json <methods.conf")));
  }

  /**
   * Standard output of a command that must succeed.
   *
   * @param input a given file, or nothing
   * @param words the first arguments, in which {@code <NAME} is a given file
   */
  String call(String input, String words, Object... more) throws IOException {
    List<Object> arguments = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      arguments.add(word.startsWith("<") ? given.resolve(word.substring(1)) : word);
    }
    arguments.addAll(List.of(more));
    arguments.addAll(List.of("--workspace", workspace));
    String text = input.isEmpty() ? "" : Files.readString(given.resolve(input));
    return program.apply(text, arguments.toArray()).succeeded().out();
  }

  /** Each run's translations, and the exact bits of its scores and weights. */
  private static String results(String json) {
    StringBuilder text = new StringBuilder();
    for (PrintedRun run : PrintedRun.all(new Outcome(0, json, ""))) {
      StoredRun stored = run.stored();
      text.append("# ").append(run.variant()).append('\n');
      run.translations().forEach(line -> text.append(line).append('\n'));
      for (TestResult test : stored.tests()) {
        test.scores().forEach(score -> text.append(line(score.metric().name(), score.value())));
      }
      stored.run().weights().forEach((name, weight) -> text.append(line(name, weight)));
    }
    return text.toString();
  }

  private static String line(String name, double value) {
    return name + " " + Double.toHexString(value) + "\n";
  }
}
