package org.phraselab.runtime;

import static com.google.common.base.CaseFormat.LOWER_CAMEL;
import static com.google.common.base.CaseFormat.LOWER_HYPHEN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.internal.app.scaffold.Kind;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.text.TextSettings;

/**
 * The Java in the README and the docs compiles, their links lead somewhere, and their lists are
 * whole.
 */
class DocsTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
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
    for (ManualPage page : ManualPage.all()) {
      String name = "page_" + page.file().getFileName().toString().replaceAll("\\W", "_");
      Path sources = Files.createDirectories(folder.resolve(name));
      for (ManualPage.Block block : page.blocks()) {
        if (block.language().equals("java")) {
          arguments.add(write(block.text(), sources, "Snippet" + arguments.size()).toString());
        }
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

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    List<String> links = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      for (MatchResult link : LINK.matcher(page.prose()).results().toList()) {
        Path target =
            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
        String anchor = link.group(2);
        links.add(link.group());
        if (!Files.exists(target)
            || (anchor != null && !ManualPage.read(target).anchors().contains(anchor))) {
          broken.add(page.file().getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(links).isNotEmpty();
    assertThat(broken).isEmpty();
  }

  @Test
  void readmeListsEveryPage() throws IOException {
    String readme = ManualPage.named("README.md").text();
    assertThat(
            ManualPage.all().stream()
                .skip(1)
                .map(page -> "(docs/" + page.file().getFileName() + ")"))
        .filteredOn(link -> !readme.contains(link))
        .isEmpty();
  }

  @Test
  void pluginGuideNamesEveryKind() throws IOException {
    assertThat(ManualPage.named("docs/plugins.md").text())
        .contains(Kind.all().stream().map(kind -> "`" + kind.name() + "`").toList());
  }

  @Test
  void configurationNamesEveryKeyOfTheSystemAndItsText() throws IOException {
    String page = ManualPage.named("docs/configuration.md").text();
    Stream<String> textKeys =
        Stream.of(TextSettings.class.getRecordComponents())
            .map(setting -> "text." + LOWER_CAMEL.to(LOWER_HYPHEN, setting.getName()));
    assertThat(Stream.concat(SystemSetup.KEYS.stream(), textKeys))
        .filteredOn(key -> !page.contains("`" + key + "`") && !page.contains("`" + key + "."))
        .isEmpty();
  }

  @Test
  void everyIdeaIsListedWithItsSize() throws IOException {
    String page = ManualPage.named("docs/ideas.md").text();
    List<String> sizes = new ArrayList<>();
    try (Stream<Path> files = Files.list(Program.ROOT.resolve("experiments/ideas"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sizes.add(
            "[%d](../experiments/ideas/%s)"
                .formatted(Files.readAllLines(file).size(), file.getFileName()));
      }
    }
    assertThat(sizes).isNotEmpty().filteredOn(size -> !page.contains(size)).isEmpty();
  }

  /** Each page is a package. A block is a class, a public method, or the body of a method. */
  private static Path write(String block, Path sources, String fallbackName) throws IOException {
    String imports =
        block.lines().filter(l -> l.startsWith("import ")).collect(Collectors.joining());
    String code = block.replaceAll("(?m)^import .*", "");
    String name =
        CLASS.matcher(code).results().map(type -> type.group(1)).findFirst().orElse(fallbackName);
    if (name.equals(fallbackName)) {
      String member =
          code.startsWith("public ") ? code : "void run() throws Exception {\n" + code + "}";
      code = "class " + name + " {" + member + "}";
    }
    String header =
        "package " + sources.getFileName() + ";" + (imports.isEmpty() ? IMPORTS : imports);
    return Files.writeString(sources.resolve(name + ".java"), header + code);
  }
}
