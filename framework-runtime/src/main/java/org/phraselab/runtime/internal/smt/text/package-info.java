/**
 * From raw text to word ids: the steps prepare and filter ({@link TextSteps}), and the step train,
 * in which resources and features learn from the text ({@link TrainSteps}). {@link TextProcessor}
 * treats single lines as the training text was treated.
 */
@BuildsOn({"smt.plan"})
@NullMarked
package org.phraselab.runtime.internal.smt.text;

import org.jspecify.annotations.NullMarked;
import org.phraselab.runtime.internal.engine.graph.BuildsOn;
