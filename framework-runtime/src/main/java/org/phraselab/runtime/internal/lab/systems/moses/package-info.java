/** Writes a system as a folder that Moses loads. Start at {@link MosesExport}. */
@NullMarked
package org.phraselab.runtime.internal.lab.systems.moses;

import org.jspecify.annotations.NullMarked;
