package org.phraselab.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README or a page under {@code docs}, with the parts of it that tests check. */
public record ManualPage(Path file, String text) {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern SHELL_WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");
  private static final Pattern QUOTED = Pattern.compile("(['\"])(.*?)\\1");

  /** A fenced block of code, and the prose between it and the block before. */
  public record Block(String introduction, String language, String text) {}

  /** The README, and then the docs. */
  public static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(named("README.md")));
    try (Stream<Path> docs = Files.list(Program.ROOT.resolve("docs"))) {
      for (Path file : docs.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  /** The page at this path in the checkout. */
  public static ManualPage named(String path) throws IOException {
    return read(Program.ROOT.resolve(path));
  }

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(file, Files.readString(file));
  }

  /** The words of a command line, without their quotes. */
  public static List<String> shellWords(String line) {
    return SHELL_WORD
        .matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$2"))
        .toList();
  }

  /** The fenced blocks, in order. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    int end = 0;
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      blocks.add(new Block(text.substring(end, block.start()), block.group(1), block.group(2)));
      end = block.end();
    }
    return blocks;
  }

  /** What stands between single backticks. */
  public List<String> inlineCode() {
    return CODE.matcher(prose()).results().map(code -> code.group(1).replace('\n', ' ')).toList();
  }

  String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }

  /** The headings as GitHub names them in links. */
  List<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(
            heading ->
                heading
                    .group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }
}
