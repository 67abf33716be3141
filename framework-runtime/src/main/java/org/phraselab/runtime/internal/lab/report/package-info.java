/**
 * A comparison as one self-contained HTML page, and its plots as files.
 *
 * <p>Start from {@link org.phraselab.runtime.internal.lab.report.Report}. Each section is a class
 * that makes tables and drawings. Only the views of two systems need a script, which builds its
 * elements from JSON and never from markup.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.report;

import org.jspecify.annotations.NullMarked;
