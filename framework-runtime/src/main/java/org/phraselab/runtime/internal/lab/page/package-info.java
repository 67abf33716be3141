/**
 * The parts of Phraselab's HTML pages: the frame of a page, tables, drawings and plots.
 *
 * <p>A page is one file that fetches nothing. Users' text reaches it only through a Mustache
 * template or {@link org.phraselab.runtime.internal.lab.page.Canvas}, both of which escape it.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.page;

import org.jspecify.annotations.NullMarked;
