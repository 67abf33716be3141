/**
 * What the steps of all areas share: the reader of a run's config ({@link SetupReader}), the steps
 * that a config declares ({@link OwnSteps}), and the files of small results.
 */
@BuildsOn({})
@NullMarked
package org.phraselab.runtime.internal.smt.plan;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
