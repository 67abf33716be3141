/**
 * A comparison as one self-contained HTML page.
 *
 * <p>Call {@link org.phraselab.runtime.internal.lab.report.Report#html}. Each section is a record
 * of ready text and coordinates, which the Mustache templates beside these classes escape and lay
 * out. Only the sentence view needs a script, which builds its elements from JSON and never from
 * markup.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.report;

import org.jspecify.annotations.NullMarked;
