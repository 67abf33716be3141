/** Word links: the steps align and symmetrize ({@link AlignSteps}), and saved aligners. */
@BuildsOn({"smt.text"})
@NullMarked
package org.phraselab.runtime.internal.smt.align;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
