package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.text.Bytes;

/** A message's advice must work in the command that printed it. */
class AdviceTest {
  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\n]|\\\\.)*+)\"");
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*[a-z]");
  private static final Pattern DECLARED = Pattern.compile("names = \"(--[a-z-]+)\"");
  private static final Pattern READER_ADVICE = Pattern.compile("set (text\\.reader \\{.*})");
  // The flags of Java, Python and IRSTLM that messages mention. Slurm's plugin is left out.
  private static final Set<String> FOREIGN =
      Set.of("--release", "--add-modules", "--version", "--text", "--max-kenlm-order");
  private static final String UNIT = "<tuv xml:lang='%s'><seg>%s</seg></tuv>";

  @TempDir Path folder;

  @Test
  void everyFlagInAMessageIsOneOfItsCommand() throws IOException {
    Map<String, Set<String>> flags = new HashMap<>();
    Commands.byName()
        .forEach(
            (name, command) ->
                flags.put(
                    command.getSimpleName() + ".java",
                    flagsIn(InProcess.run((Object[]) (name + " --help").split(" ", -1)).out())));
    Set<String> any = flags.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    List<String> checked = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (Path source : productSources()) {
      Set<String> known = new HashSet<>(flags.getOrDefault(source.getFileName().toString(), any));
      known.addAll(FOREIGN);
      known.add("--help");
      // A message may run over several literals, and may quote a call of another command.
      String code = Files.readString(source).replaceAll("\"\\s*\\+\\s*\"", "");
      known.addAll(DECLARED.matcher(code).results().map(found -> found.group(1)).toList());
      for (String message :
          LITERAL
              .matcher(code)
              .results()
              .map(found -> found.group(1))
              .filter(text -> text.contains(" "))
              .toList()) {
        Set<String> named = flagsIn(message);
        Set<String> valid = message.matches(".*['`]\\w+ .*--.*") ? any : known;
        named.stream()
            .filter(flag -> !valid.contains(flag))
            .forEach(flag -> wrong.add(source.getFileName() + ": " + flag));
        checked.addAll(named);
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(checked).contains("--trust-plugins", "--encoding", "--references-per-line");
  }

  static Stream<String> filesInDoubt() {
    return Stream.of(
        "<tmx><body><tu>"
            + UNIT.formatted("de", "ja")
            + UNIT.formatted("en", "yes")
            + UNIT.formatted("fr", "oui")
            + "</tu></body></tmx>",
        "German,English (US),fr\nja,yes,oui\n",
        "nein,never,non\nja,yes,oui\n",
        "x\tnein\tnever\ny\tja\tyes\n",
        "a;b,c\nd;e,f\n",
        "{\"a\": \"x\", \"b\": \"ja\", \"c\": \"yes\"}\n",
        "a ||| b\tc\n");
  }

  @ParameterizedTest
  @MethodSource("filesInDoubt")
  void aReadersAdviceWorksInAlignAndExtract(String text) throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs"), text);
    String advice = advice(InProcess.run("align", "--input", pairs));

    Outcome links =
        InProcess.run("align", "--input", pairs, "--type", "ibm1", "--set", advice).succeeded();
    Path linksFile = Files.writeString(folder.resolve("links"), links.out());
    InProcess.run(
            "extract",
            "--input",
            pairs,
            "--links",
            linksFile,
            "--output",
            folder.resolve("table"),
            "--set",
            advice)
        .succeeded();
  }

  @Test
  void aReadersAdviceAndAnEncodingsWorkInRun() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder, "corpus.dev = null, tuner = null, tuner.type = none", "corpus.test = all.csv");
    Files.write(tiny.file("all.csv"), Bytes.in("KOI8-R", "de,en,ru\nein Hund,a dog,Собака лает\n"));

    Outcome undecoded = tiny.attempt();
    undecoded.refused("set text.encoding");
    assertThat(flagsIn(undecoded.err())).isEmpty();
    tiny.run("text.encoding = KOI8-R", advice(tiny.attempt("text.encoding = KOI8-R")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "align --source F --target F --type ibm1",
        "lm train --text F --arpa OUT",
        "score --reference F"
      })
  void anEncodingsAdviceWorksInCommands(String call) throws IOException {
    Path file = Files.write(folder.resolve("text"), Bytes.in("KOI8-R", "Собака лает\n"));
    List<Object> arguments = new ArrayList<>();
    Tokens.split(call)
        .forEach(
            word ->
                arguments.add(
                    Map.<String, Object>of("F", file, "OUT", folder.resolve("out"))
                        .getOrDefault(word, word)));
    Outcome refusal = InProcess.pipe("a\n", arguments.toArray());
    assertThat(refusal.err()).doesNotContain("text.");
    assertThat(flagsIn(refusal.err())).containsExactlyInAnyOrder("--encoding", "--replace-invalid");

    for (List<String> advice :
        List.of(List.of("--encoding", "KOI8-R"), List.of("--replace-invalid"))) {
      InProcess.pipe("a\n", Stream.concat(arguments.stream(), advice.stream()).toArray())
          .succeeded();
    }
  }

  private static String advice(Outcome refusal) {
    refusal.refused("set text.reader");
    return READER_ADVICE.matcher(refusal.err()).results().findFirst().orElseThrow().group(1);
  }

  private static Set<String> flagsIn(String text) {
    return FLAG.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static List<Path> productSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("framework-api/src", "framework-runtime/src", "plugins")) {
      try (Stream<Path> files = Files.walk(Program.ROOT.resolve(module))) {
        files
            .filter(
                file ->
                    file.toString()
                        .replace('\\', '/')
                        .matches(".*/src/main/java/(?!.*/slurm/).*\\.java"))
            .forEach(sources::add);
      }
    }
    return sources;
  }
}
