package org.phraselab.api.step;

import org.phraselab.api.Component;
import org.phraselab.api.Experimental;

/**
 * A kind of step that a config can declare under {@code steps}. Read your inputs in {@link #run}:
 * the constructor is called before the steps that make them.
 */
@Experimental
public interface StepType extends Component, Task {}
