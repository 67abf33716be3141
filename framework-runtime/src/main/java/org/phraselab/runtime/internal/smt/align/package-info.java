/**
 * What the steps and the commands that deal with word links share: running an aligner into a folder
 * ({@link org.phraselab.runtime.internal.smt.align.LinksFolder}), merging the directions, links as
 * text, and scoring against gold links.
 */
@NullMarked
package org.phraselab.runtime.internal.smt.align;

import org.jspecify.annotations.NullMarked;
