/** Models 3 and 4: fertility, insertion and distortion, trained by hill climbing. */
@NullMarked
package org.phraselab.plugins.aligners.internal.fertility;

import org.jspecify.annotations.NullMarked;
