package org.phraselab.api;

import org.pf4j.ExtensionPoint;

/**
 * The supertype of every extension point. One instance is made for each block of a config that
 * names its type, and several threads may use it at once.
 */
public interface Component extends ExtensionPoint {}
