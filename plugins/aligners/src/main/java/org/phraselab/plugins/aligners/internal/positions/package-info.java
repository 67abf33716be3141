/** Where links go: the part in which Models 1 and 2, the diagonal model and the HMM differ. */
@NullMarked
package org.phraselab.plugins.aligners.internal.positions;

import org.jspecify.annotations.NullMarked;
