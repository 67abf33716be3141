package org.phraselab.runtime.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiClassType;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phraselab.api.Component;
import org.phraselab.runtime.Phraselab;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Japicmp compares today's API and library with those of each release. */
class ApiCompatibilityTest {
  private static final Set<AccessModifier> HIDDEN =
      Set.of(AccessModifier.PRIVATE, AccessModifier.PACKAGE_PROTECTED);

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.phraselab.runtime.release.Release#all")
  void codeWrittenForAReleaseStillCompilesAndLinks(Release release) throws IOException {
    assertThat(breaks(release.api(), today())).isEmpty();
  }

  @Test
  void aRemovedClassIsNoticed() throws IOException {
    Path whole = Release.all().get(0).api();
    Path less = Files.copy(whole, folder.resolve("less.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(less)) {
      Files.delete(jar.getPath("org/phraselab/runtime/RunFailedException.class"));
    }

    assertThat(breaks(whole, less))
        .contains("org.phraselab.runtime.RunFailedException: CLASS_REMOVED");
  }

  private static List<String> breaks(Path before, Path after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(jar(before), jar(after))) {
      if (type.getChangeStatus() == JApiChangeStatus.NEW) {
        continue;
      }
      String name = type.getFullyQualifiedName();
      note(name, type, breaks);
      note(name, type.getSuperclass(), breaks);
      type.getInterfaces().forEach(parent -> note(name, parent, breaks));
      type.getConstructors().forEach(member -> note(name + " constructor", member, breaks));
      type.getMethods().forEach(member -> note(name + "." + member.getName(), member, breaks));
      type.getFields().forEach(member -> note(name + "." + member.getName(), member, breaks));
      // Japicmp allows this, but it breaks a switch expression over the enum.
      if (type.getClassType().getNewType().equals(JApiClassType.ClassType.ENUM.name())) {
        type.getFields().stream()
            .filter(field -> field.getChangeStatus() == JApiChangeStatus.NEW)
            .forEach(field -> breaks.add(name + "." + field.getName() + ": a new constant"));
      }
    }
    return breaks;
  }

  private static void note(String name, JApiCompatibility element, List<String> breaks) {
    if (element instanceof JApiHasAccessModifier member
        && member.getAccessModifier().getOldModifier().filter(HIDDEN::contains).isPresent()) {
      return;
    }
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .filter(change -> change.getType() != JApiCompatibilityChangeType.METHOD_NEW_DEFAULT)
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private static JApiCmpArchive jar(Path file) {
    return new JApiCmpArchive(file.toFile(), "1");
  }

  /** The classes outside {@code internal}, from the build's jars or folders. */
  private Path today() throws IOException {
    Path jar = folder.resolve("today.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> type : List.of(Component.class, Phraselab.class)) {
        Path code = Installation.codeWith(type);
        if (Files.isDirectory(code)) {
          addPublicClasses(code, out);
        } else {
          try (FileSystem packed = FileSystems.newFileSystem(code)) {
            addPublicClasses(packed.getPath("/"), out);
          }
        }
      }
    }
    return jar;
  }

  private static void addPublicClasses(Path root, ZipOutputStream out) throws IOException {
    for (Map.Entry<String, Path> file : FileTrees.files(root).entrySet()) {
      if (file.getKey().endsWith(".class") && !file.getKey().contains("/internal/")) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), out);
      }
    }
  }
}
