/**
 * What the steps of all areas share: the reader of a config, the planner, and extensions together
 * with the steps that train their resources.
 */
@NullMarked
package org.phraselab.runtime.internal.smt.plan;

import org.jspecify.annotations.NullMarked;
