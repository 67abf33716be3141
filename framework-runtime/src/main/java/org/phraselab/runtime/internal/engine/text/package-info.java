/** The one reader of users' text, in any compression and encoding. Start at {@link TextReader}. */
@NullMarked
package org.phraselab.runtime.internal.engine.text;

import org.jspecify.annotations.NullMarked;
