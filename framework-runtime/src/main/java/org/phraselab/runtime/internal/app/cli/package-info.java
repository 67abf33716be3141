/** The command line: one class for each command, listed in {@code Commands}. */
@NullMarked
package org.phraselab.runtime.internal.app.cli;

import org.jspecify.annotations.NullMarked;
