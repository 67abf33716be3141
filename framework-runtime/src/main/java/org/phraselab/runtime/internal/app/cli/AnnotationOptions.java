package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.formats.corpus.AnnotationFiles;

/** The options that give layers and labels to the text that a command translates. */
final class AnnotationOptions {
  @Parameter(
      names = "--layer",
      splitter = Whole.class,
      description = "NAME=FILE: A value for each word of the input. May be repeated.")
  private List<String> layers = new ArrayList<>();

  @Parameter(
      names = "--label",
      splitter = Whole.class,
      description = "NAME=FILE: A value for each line of the input. May be repeated.")
  private List<String> labels = new ArrayList<>();

  AnnotationFiles<InputFile> files() {
    return new AnnotationFiles<>(
        named("--layer", layers, "pos=test.pos"),
        Map.of(),
        named("--label", labels, "document=test.docs"));
  }

  static Map<String, List<InputFile>> named(String flag, List<String> values, String example) {
    Map<String, List<InputFile>> named = new TreeMap<>();
    for (String value : values) {
      int sign = value.indexOf('=');
      if (sign < 1 || sign == value.length() - 1) {
        throw new InputException(
            flag + " " + value + ": give a name and a file, as in " + flag + " " + example + ".");
      }
      String name = value.substring(0, sign);
      if (named.put(name, List.of(InputFile.of(Path.of(value.substring(sign + 1))))) != null) {
        throw new InputException(flag + " names '" + name + "' twice. Give it one file.");
      }
    }
    return named;
  }
}
