package org.phraselab.api.training;

import org.phraselab.api.Component;

/**
 * An extension that trains a model for other extensions, which ask for it with a {@link Trained}
 * setting.
 *
 * @param <T> the API type by which they ask
 */
public interface Resource<T> extends Component, Trainable<T> {}
