package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.engine.files.UserPaths;

/**
 * One command. Its flags are fields with {@code @Parameter}, and its summary is the {@code
 * commandDescription} of {@code @Parameters}. A placeholder for the help is the first word of a
 * description, in capitals and with a colon: {@code "FILE: The text."}.
 */
abstract class Command {
  @Parameter(
      names = "--workspace",
      description = "DIR: The cache and the records. Default: PHRASELAB_WORKSPACE, or ./workspace.")
  private @Nullable Path workspace;

  @Parameter(names = "--quiet", description = "Prints only results, notices and errors.")
  private boolean quiet;

  /** Does the work and returns the exit code. A user's mistake is an InputException. */
  abstract int run(Context context) throws IOException;

  /** The workspace, which may not exist yet. */
  final Path workspace() {
    String named = System.getenv("PHRASELAB_WORKSPACE");
    Path fallback = Path.of(named == null || named.isEmpty() ? "workspace" : named);
    return UserPaths.absolute(workspace == null ? fallback : workspace);
  }

  final boolean isQuiet() {
    return quiet;
  }

  /** The most threads that work at once. */
  int threads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
