/** What the user sees on standard error: notices, logs and progress. */
@NullMarked
package org.phraselab.runtime.internal.app.console;

import org.jspecify.annotations.NullMarked;
