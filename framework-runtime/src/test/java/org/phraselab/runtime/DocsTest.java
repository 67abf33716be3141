package org.phraselab.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every block of Java in the README and the docs compiles. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");

  /** A block without imports may use the JDK's common packages, the API and the library. */
  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.nio.file",
              "java.util",
              "org.pf4j",
              "org.phraselab.api",
              "org.phraselab.api.corpus",
              "org.phraselab.api.feature",
              "org.phraselab.api.table",
              "org.phraselab.api.testing",
              "org.phraselab.api.training",
              "org.phraselab.runtime")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  @Test
  void snippetsCompile(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    int options = arguments.size();
    for (Path page : pages()) {
      String name = "page_" + page.getFileName().toString().replaceAll("\\W", "_");
      Path sources = Files.createDirectories(folder.resolve(name));
      for (String block :
          BLOCK.matcher(Files.readString(page)).results().map(b -> b.group(1)).toList()) {
        arguments.add(write(block, sources, "Snippet" + arguments.size()).toString());
      }
    }
    assertThat(arguments).hasSizeGreaterThan(options);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(exitCode).as(errors.toString(UTF_8)).isZero();
  }

  @Test
  void tutorialShowsTheShippedExample() throws IOException {
    assertThat(Files.readString(Program.ROOT.resolve("docs/first-feature.md")))
        .contains(Files.readString(Program.ROOT.resolve("experiments/plugins/LengthGap.java")));
  }

  /** Each page is a package. A block that is no class becomes the body of a method. */
  private static Path write(String block, Path sources, String fallbackName) throws IOException {
    String imports =
        block.lines().filter(l -> l.startsWith("import ")).collect(Collectors.joining());
    String code = block.replaceAll("(?m)^import .*", "");
    String name =
        CLASS.matcher(code).results().map(type -> type.group(1)).findFirst().orElse(fallbackName);
    if (name.equals(fallbackName)) {
      code = "class " + name + " { void run() throws Exception {\n" + code + "} }";
    }
    String header =
        "package " + sources.getFileName() + ";" + (imports.isEmpty() ? IMPORTS : imports);
    return Files.writeString(sources.resolve(name + ".java"), header + code);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Program.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Program.ROOT.resolve("README.md")), docs)
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }
}
