/**
 * JMH benchmarks of the hot loops, on one thread. Run them from the checkout's root: they load the
 * packaged plugins, and by default read the demo corpus.
 */
package org.phraselab.jmh;
