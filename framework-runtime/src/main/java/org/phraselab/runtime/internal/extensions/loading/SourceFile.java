package org.phraselab.runtime.internal.extensions.loading;

import java.nio.file.Path;

/**
 * The text of a Java file.
 *
 * @param name its path within the plugin
 */
record SourceFile(Path path, String name, String text) {}
