package org.phraselab.runtime.internal.engine.extensions.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.phraselab.api.Component;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.slf4j.Logger;

/** Compiles a plugin's sources in memory. */
final class SourceCompiler {
  private static final int MAX_ERRORS = 10;

  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private final Map<String, ClassFile> classes = new TreeMap<>();
  private final List<String> extensions = new ArrayList<>();

  /** A compiled class. */
  record ClassFile(SourceFile source, ByteArrayOutputStream bytes) {}

  /** The classes by name, and the names of those that are extensions. */
  record Result(Map<String, ClassFile> classes, List<String> extensions) {}

  private SourceCompiler() {}

  static Result compile(JavaCompiler javac, List<SourceFile> sources, List<Path> libraries)
      throws IOException {
    return new SourceCompiler().run(javac, sources, libraries);
  }

  private Result run(JavaCompiler javac, List<SourceFile> sources, List<Path> libraries)
      throws IOException {
    List<String> options =
        List.of(
            "--release",
            "17",
            "-g",
            "-parameters",
            "-proc:none",
            "-sourcepath",
            "",
            "-classpath",
            classPath(libraries));
    try (JavaFileManager files =
        new Output(javac.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8))) {
      List<Input> inputs = sources.stream().map(Input::new).toList();
      JavacTask task = (JavacTask) javac.getTask(null, files, diagnostics, options, null, inputs);
      task.parse();
      throwErrors();
      Iterable<? extends Element> types = task.analyze();
      throwErrors();
      findExtensions(task, types);
      task.generate();
      throwErrors();
    }
    return new Result(classes, extensions);
  }

  /** The plugin's libraries, then the API and the libraries that come with it. */
  private static String classPath(List<Path> libraries) throws IOException {
    List<Path> path = new ArrayList<>(libraries);
    for (Class<?> type :
        List.of(Component.class, Extension.class, Logger.class, Nullable.class, HashCommon.class)) {
      path.add(Installation.codeWith(type));
    }
    for (Path home : Installation.home().stream().toList()) {
      path.addAll(Jars.in(home.resolve("lib")));
    }
    Path runtime = Installation.codeWith(SourceCompiler.class);
    return path.stream()
        .filter(entry -> !entry.equals(runtime))
        .distinct()
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Either annotation marks one, so that forgetting the other cannot hide it. */
  private void findExtensions(JavacTask task, Iterable<? extends Element> elements) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (type.getAnnotation(Extension.class) != null
          || type.getAnnotation(ExtensionType.class) != null) {
        extensions.add(task.getElements().getBinaryName(type).toString());
      }
      findExtensions(task, type.getEnclosedElements());
    }
  }

  private void throwErrors() {
    List<String> errors =
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .limit(MAX_ERRORS)
            .map(SourceCompiler::describe)
            .toList();
    if (!errors.isEmpty()) {
      throw new InputException("A plugin does not compile.\n" + String.join("\n", errors));
    }
  }

  /** In javac's form, which editors can follow. */
  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT);
    if (!(error.getSource() instanceof Input input) || error.getLineNumber() < 1) {
      return message;
    }
    String line =
        input.source.text().lines().skip(error.getLineNumber() - 1).findFirst().orElse("");
    return input.source.path()
        + ":"
        + error.getLineNumber()
        + ": "
        + message
        + "\n    "
        + line.strip();
  }

  private static final class Input extends SimpleJavaFileObject {
    final SourceFile source;

    Input(SourceFile source) {
      super(source.path().toUri(), Kind.SOURCE);
      this.source = source;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source.text();
    }

    /** A file need not be named after its public class, as with {@code java File.java}. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
    }
  }

  private final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    Output(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      ClassFile file = new ClassFile(((Input) sibling).source, new ByteArrayOutputStream());
      classes.put(className, file);
      return new SimpleJavaFileObject(URI.create("memory:///" + classes.size()), kind) {
        @Override
        public OutputStream openOutputStream() {
          return file.bytes();
        }
      };
    }
  }
}
