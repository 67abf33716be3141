package org.phraselab.runtime.internal.app.scaffold;

import com.google.common.base.CaseFormat;
import com.google.common.io.Resources;
import com.google.common.xml.XmlEscapers;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.phraselab.api.Component;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.Editions;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.Draft;

/** A working plugin project: the extension, its contract test, a pom and an experiment. */
public final class PluginProject {
  private static final Pattern PLACEHOLDER = Pattern.compile("__([A-Z]+)__");

  private final String name;
  private final Kind kind;
  private final String className;
  private final String packageName;

  /** A project for an extension of this type name. */
  public PluginProject(String name, Kind kind) throws IOException {
    if (!Names.isValid(name)) {
      throw new InputException(
          "'"
              + name
              + "' cannot be a type. Use lower-case words joined by hyphens, as in my-idea.");
    }
    this.name = name;
    this.kind = kind;
    String camel = CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, name);
    String used = template(extensionTemplate()) + template("project/ContractTest.java");
    boolean taken = Pattern.compile("\\b" + camel + "\\b").matcher(used).find();
    this.className = taken ? "My" + camel : camel;
    String word = name.replace("-", "");
    this.packageName = "org.example." + word + (SourceVersion.isKeyword(word) ? "_" : "");
  }

  /** The extension's source, relative to the project. */
  public String sourceFile() {
    return javaFile("main", className);
  }

  /** Writes the project into a folder that is new or empty. */
  public void writeTo(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(folder + " is not empty. Name a new folder with --output.");
        }
      }
    }
    Draft.writeFolder(folder, this::writeFiles);
  }

  private void writeFiles(Path folder) throws IOException {
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put(sourceFile(), extensionTemplate());
    templates.put(javaFile("test", className + "Test"), "project/ContractTest.java");
    templates.put(".gitignore", "project/gitignore");
    Stream.concat(Stream.of("pom.xml", "experiment.conf", "README.md"), kind.files().stream())
        .forEach(file -> templates.put(file, "project/" + file));
    for (Map.Entry<String, String> entry : templates.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, fill(template(entry.getValue())));
    }
  }

  private String extensionTemplate() {
    return "kinds/" + kind.name() + ".java";
  }

  private String javaFile(String sourceSet, String type) {
    return "src/" + sourceSet + "/java/" + packageName.replace('.', '/') + "/" + type + ".java";
  }

  private String fill(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(match -> Matcher.quoteReplacement(valueOf(match.group(1))));
  }

  private String valueOf(String placeholder) {
    return switch (placeholder) {
      case "NAME" -> name;
      case "KIND" -> kind.name();
      case "CLASS" -> className;
      case "PACKAGE" -> packageName;
      case "SOURCE" -> sourceFile();
      case "USE" -> fill(kind.use());
      case "ARGUMENTS" -> fill(kind.constructorArguments());
      case "EDITION" -> Integer.toString(Editions.NEWEST);
      case "VERSION" -> Installation.version();
      case "REQUIRES" -> xml(compatibleVersions());
      case "API" -> xml(Installation.codeWith(Component.class).toString());
      case "DEMO" -> ConfigUtil.quoteString(demo().toString());
      default -> throw new IllegalStateException("Unknown placeholder " + placeholder);
    };
  }

  /** This release and the later ones with the same major number. */
  private static String compatibleVersions() {
    String version = Installation.version();
    int major = Integer.parseInt(version.substring(0, version.indexOf('.')));
    return ">=" + version + " & <" + (major + 1) + ".0.0";
  }

  private static Path demo() {
    return Installation.home()
        .orElse(Path.of("").toAbsolutePath())
        .resolve("experiments/demo.conf");
  }

  private static String xml(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }

  private static String template(String resource) throws IOException {
    return Resources.toString(
        Resources.getResource(PluginProject.class, resource), StandardCharsets.UTF_8);
  }
}
