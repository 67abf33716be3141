/**
 * The layer that plans studies and reads their results. None of its code is in a cache key, so a
 * change here never makes a step run again.
 *
 * <p>Start at {@link org.phraselab.runtime.internal.lab.study.StudyRun}, which turns an experiment
 * file into runs and records them. {@code records} stores those, {@code systems} loads and exports
 * what they trained, and {@code compare}, {@code analysis} and {@code report} tell them apart.
 */
@NullMarked
package org.phraselab.runtime.internal.lab;

import org.jspecify.annotations.NullMarked;
