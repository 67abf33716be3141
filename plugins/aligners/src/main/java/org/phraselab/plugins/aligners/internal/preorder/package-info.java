/** Preordering: learns from word links to put source words in the order of their translations. */
@NullMarked
package org.phraselab.plugins.aligners.internal.preorder;

import org.jspecify.annotations.NullMarked;
