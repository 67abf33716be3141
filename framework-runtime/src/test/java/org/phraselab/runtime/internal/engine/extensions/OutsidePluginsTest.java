package org.phraselab.runtime.internal.engine.extensions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.testsupport.PlainTextFiles;

class OutsidePluginsTest {
  private static final String INDEX = "META-INF/extensions.idx";
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  @TempDir Path folder;

  @Test
  void sourceIsCompiledOnceAndCountsByItsText() throws IOException {
    Path first = write("a/Mine.java", tokenizer("Mine", "mine", "\"one\""));
    Path moved =
        write("b c/any-name.java", "\uFEFF" + Files.readString(first).replace("\n", "\r\n"));
    assertThat(digest(moved, "mine")).isEqualTo(digest(first, "mine"));
    assertThat(compiledJars()).hasSize(1);

    Files.writeString(first, tokenizer("Mine", "mine", "\"two\""));
    assertThat(digest(first, "mine")).isNotEqualTo(digest(moved, "mine"));
    assertThat(output(first, "mine")).isEqualTo("two");
  }

  @Test
  void damagedJarOfSourcesIsCompiledAgain() throws IOException {
    Path source = write("Mine.java", tokenizer("Mine", "mine", "\"one\""));
    load(source);
    Files.writeString(compiledJars().get(0), "damaged");
    assertThat(output(source, "mine")).isEqualTo("one");
  }

  @Test
  void editInFolderChangesOnlyTheExtensionsThatUseTheFile() throws IOException {
    write("src/User.java", tokenizer("User", "user", "Shared.WORD"));
    write("src/Other.java", tokenizer("Other", "other", "\"other\""));
    write("src/deep/Shared.java", "class Shared { static final String WORD = \"old\"; }");
    Path sources = folder.resolve("src");
    String user = digest(sources, "user");
    String other = digest(sources, "other");

    write("src/deep/Shared.java", "class Shared { static final String WORD = \"new\"; }");
    assertThat(digest(sources, "user")).isNotEqualTo(user);
    assertThat(digest(sources, "other")).isEqualTo(other);

    Plugin plugin = configure(sources, "user").extension().plugin();
    assertThat(digest(plugin.copyTo(folder.resolve("copy")), "user"))
        .isEqualTo(digest(sources, "user"));
  }

  @Test
  void compilerErrorShowsFileAndLine() throws IOException {
    Path source = write("Mine.java", tokenizer("Mine", "mine", "missing"));
    assertRefused(source, source + ":5: cannot find symbol", "List.of(missing)");
  }

  @Test
  void duplicateNameShowsBothOwners() throws IOException {
    write("two/Mine.java", tokenizer("Mine", "mine", "line"));
    Path both = write("two/Yours.java", tokenizer("Yours", "mine", "line")).getParent();
    assertRefused(both, "Duplicate tokenizer name 'mine'", "Mine in " + both, "Yours in", "Rename");
  }

  @Test
  void outsideTypeHidesTheBuiltInOneOfItsPointWithANotice() throws IOException {
    write("own/Mine.java", tokenizer("Mine", "whitespace", "\"mine\""));
    Path own = write("own/Other.java", tokenizer("Other", "bleu", "line")).getParent();

    assertThat(output(own, "whitespace")).isEqualTo("mine");
    assertThat(load(own).all()).filteredOn(each -> each.type().equals("bleu")).hasSize(2);
    String paths = "plugins.paths = [\"" + own + "\"]";
    assertThat(InProcess.run("plugins", "list", "--set", paths, "--workspace", folder).err())
        .containsOnlyOnce("in place of the built-in")
        .contains("tokenizer 'whitespace'");
  }

  @Test
  void constructorThatAsksForTooMuchIsRefused() throws IOException {
    String text = tokenizer("Mine", "mine", "line").replaceFirst("\\{", "{ public Mine(int n) {}");
    assertRefused(write("Mine.java", text), "asks for int", "one record");
  }

  @Test
  void jarsAreCheckedWhenTheyAreLoaded() throws IOException {
    String text = tokenizer("Mine", "mine", "Part.word()");
    Map<String, byte[]> entries =
        compile(write("Mine.java", text + "class Part { static String word() { return \"a\"; } }"));
    assertThat(output(jar("good.jar", entries, "Plugin-Requires: >=0.1.0"), "mine")).isEqualTo("a");

    assertRefused(
        jar("new.jar", entries, "Plugin-Requires: >=99.0.0"), "another API version", "99");
    assertRefused(jar("boot.jar", entries, "Plugin-Class: Nowhere"), "boot.jar", "did not start");
    entries.remove("Part.class");
    assertRefused(jar("part.jar", entries, "Plugin-Id: part"), "the class Part is missing");
    entries.remove(INDEX);
    assertRefused(jar("none.jar", entries, "Plugin-Id: none"), "no extension", "@Extension");
    assertRefused(write("text.jar", "text"), "not a readable jar");
  }

  @Test
  void pluginBringsItsOwnVersionOfOurLibrary() throws IOException {
    String library = "com.google.common.base.Ascii";
    write("src/Mine.java", tokenizer("Mine", "mine", library + ".own()"));
    write(
        "src/Ascii.java",
        "package com.google.common.base;"
            + " public class Ascii { public static String own() { return \"own\"; } }");
    Map<String, byte[]> entries = compile(folder.resolve("src"));
    String name = library.replace('.', '/') + ".class";
    jar("project/target/lib/old.jar", Map.of(name, entries.remove(name)), "Built-By: test");
    jar("project/target/mine.jar", entries, "Plugin-Id: mine");
    jar("project/target/original-mine.jar", entries, "Plugin-Id: mine");

    Path target = folder.resolve("project/target");
    assertThat(output(target, "mine")).isEqualTo("own");
    Path copy = configure(target, "mine").extension().plugin().copyTo(folder.resolve("copy"));
    assertThat(output(copy, "mine")).isEqualTo("own");
    assertThat(digest(copy, "mine")).isEqualTo(digest(target, "mine"));
  }

  @Test
  void codeThatManifestsReachIsLoadedCountedAndCopied() throws IOException {
    write("src/Mine.java", tokenizer("Mine", "mine", "Far.word()"));
    String far = "public class Far { public static String word() { return \"%s\"; } }";
    write("src/Far.java", far.formatted("old"));
    Map<String, byte[]> entries = compile(folder.resolve("src"));
    byte[] old = entries.remove("Far.class");
    byte[] changed = new String(old, ISO_8859_1).replace("old", "new").getBytes(ISO_8859_1);
    Path plugin = jar("a/mine.jar", entries, "Class-Path: ../b/part.jar");
    jar("b/part.jar", Map.of(), "Class-Path: ../c/part.jar");
    jar("c/part.jar", Map.of("Far.class", old), "Built-By: test");
    Plugin before = configure(plugin, "mine").extension().plugin();

    jar("c/part.jar", Map.of(), "Class-Path: classes/");
    Files.write(write("c/classes/Far.class", ""), changed);

    assertThat(output(plugin, "mine")).isEqualTo("new");
    assertThat(digest(plugin, "mine")).isNotEqualTo(before.digest());
    Path copy = before.copyTo(folder.resolve("record/copy"));
    assertThat(output(copy, "mine")).isEqualTo("old");
    assertThat(digest(copy, "mine")).isEqualTo(before.digest());

    Path needy = jar("d/mine.jar", entries, "Plugin-Dependencies: far@>=1.0.0, other?");
    assertRefused(needy, "Plugin-Dependencies", "'far@>=1.0.0'");
    jar("d/lib/far.jar", Map.of("Far.class", old), "Plugin-Id: far\nPlugin-Version: 1.2.0");
    assertThat(output(needy, "mine")).isEqualTo("old");
  }

  @Test
  void pluginFindsItsOwnServicesAndCannotEndTheProgram() throws IOException {
    String service = "java.util.ServiceLoader.load(Part.class).findFirst().get().word()";
    write("src/Mine.java", tokenizer("Mine", "mine", service));
    write("src/Part.java", "public class Part { public String word() { return \"found\"; } }");
    write(
        "src/Exit.java",
        tokenizer("Exit", "exit", "line").replace("return", "System.exit(0); return"));
    Map<String, byte[]> entries = compile(folder.resolve("src"));
    entries.put("META-INF/services/Part", "Part".getBytes(UTF_8));
    Path plugin = jar("mine.jar", entries, "Plugin-Requires: 0.0.1");
    Path list = write("enabled.txt", "# mine\nother");

    assertThat(output(plugin, "mine")).isEqualTo("found");
    assertThatThrownBy(() -> output(plugin, "exit"))
        .hasMessageContaining("Exit called System.exit(0)");
    assertThat(list).hasContent("# mine\nother");
  }

  @Test
  void folderWithoutPluginsSaysWhatToDo() throws IOException {
    assertRefused(write("empty/notes.txt", "").getParent(), "no .java file and no jar");
    assertRefused(write("project/pom.xml", "").getParent(), "mvn package");
  }

  private static String tokenizer(String className, String type, String token) {
    return """
        import java.util.List;
        @org.pf4j.Extension
        @org.phraselab.api.ExtensionType(name = "%s", summary = "A test.")
        public class %s implements org.phraselab.api.text.Tokenizer {
          public List<String> tokenize(String line) { return List.of(%s); }
        }
        """
        .formatted(type, className, token);
  }

  private Extensions load(Path plugin) {
    return Extensions.installed().with(List.of(plugin), folder.resolve("workspace"));
  }

  private Configured<Tokenizer> configure(Path plugin, String type) {
    return load(plugin).configure(Tokenizer.class, ConfigValueFactory.fromAnyRef(type), "test");
  }

  private String digest(Path plugin, String type) {
    return configure(plugin, type).extension().digest();
  }

  private String output(Path plugin, String type) {
    Services services =
        new Services(
            Workers.of(1), Scratch.under(folder, 1), Progress.silent(), new PlainTextFiles());
    return configure(plugin, type).create(services).tokenize("").get(0);
  }

  private void assertRefused(Path plugin, String... parts) {
    assertThatThrownBy(() -> load(plugin))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private List<Path> compiledJars() throws IOException {
    try (Stream<Path> jars = Files.list(folder.resolve("workspace/plugins"))) {
      return jars.toList();
    }
  }

  private Map<String, byte[]> compile(Path sources) throws IOException {
    load(sources);
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipFile jar = new ZipFile(compiledJars().get(0).toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        try (InputStream in = jar.getInputStream(entry)) {
          entries.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return entries;
  }

  private Path jar(String name, Map<String, byte[]> entries, String attribute) throws IOException {
    Map<String, byte[]> all = new TreeMap<>(entries);
    all.put(MANIFEST, ("Manifest-Version: 1.0\n" + attribute + "\n").getBytes(UTF_8));
    Path jar = write(name, "");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : all.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }
}
