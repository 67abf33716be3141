/**
 * The top layer, which turns words into calls and holds no translation logic.
 *
 * <p>Start at {@link org.phraselab.runtime.internal.app.cli.Main}. Each command is one class in
 * {@code cli}, listed in {@code Commands}. {@code console} shows notices and progress, {@code
 * scaffold} writes new plugin projects, and {@code reference} describes extensions from their
 * settings. {@link org.phraselab.runtime.internal.app.AppModule} puts the five layers together, for
 * a command and for the library.
 */
@NullMarked
package org.phraselab.runtime.internal.app;

import org.jspecify.annotations.NullMarked;
