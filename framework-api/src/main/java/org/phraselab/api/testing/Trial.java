package org.phraselab.api.testing;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.phraselab.api.Workers;

/**
 * The promises that every extension makes: valid results, which depend on the input alone.
 *
 * @param validity what valid means for this kind
 * @param probes smallest first
 * @param rounds how often each thread makes every call, so that races get a chance to show
 * @param <T> what is called
 */
record Trial<T>(String validity, Maker<T> maker, List<Probe<T>> probes, int rounds) {
  private static final int THREADS = 4;

  /** Makes a new instance, trained if it needs to be. */
  @FunctionalInterface
  interface Maker<T> {
    T make(Workers workers) throws IOException;
  }

  List<Check> checks() {
    return List.of(
        new Check(validity, this::results),
        new Check("gives the same results from call to call", this::repeat),
        new Check("gives the same results with threads", this::race));
  }

  private List<Object> results() throws IOException {
    T subject = maker.make(Workers.of(1));
    return probes.stream().map(probe -> probe.on(subject)).toList();
  }

  private void repeat() throws IOException {
    List<Object> expected = results();
    T subject = maker.make(Workers.of(1));
    for (int probe = 0; probe < probes.size(); probe++) {
      expect(subject, probe, expected, "on another call");
      expect(subject, probe, expected, "on another call");
    }
    for (int probe = 0; probe < probes.size(); probe++) {
      expect(subject, probe, expected, "after other calls");
    }
    T another = maker.make(Workers.of(1));
    for (int probe = probes.size() - 1; probe >= 0; probe--) {
      expect(another, probe, expected, "when the calls come in another order");
    }
  }

  private void race() throws IOException {
    List<Object> expected = results();
    T subject = maker.make(Workers.of(THREADS - 1));
    Map<Integer, Violation> found = new ConcurrentSkipListMap<>();
    List<Thread> threads = new ArrayList<>();
    for (int number = 0; number < THREADS; number++) {
      int offset = number * probes.size() / THREADS;
      threads.add(new Thread(() -> callAll(subject, offset, expected, found)));
    }
    threads.forEach(Thread::start);
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    if (!found.isEmpty()) {
      throw found.values().iterator().next();
    }
  }

  private void callAll(
      T subject, int offset, List<Object> expected, Map<Integer, Violation> found) {
    for (int round = 0; round < rounds && (round == 0 || found.isEmpty()); round++) {
      for (int call = 0; call < probes.size(); call++) {
        int probe = (offset + call) % probes.size();
        try {
          expect(subject, probe, expected, "with several threads");
        } catch (Violation violation) {
          found.put(probe, violation);
        }
      }
    }
  }

  private void expect(T subject, int probe, List<Object> expected, String when) {
    Object actual = probes.get(probe).on(subject);
    if (!actual.equals(expected.get(probe))) {
      throw new Violation(
          ("The result changes: it is %s at first, and %s %s. Threads share one instance, so keep"
                  + " no changing state in its fields, and seed any random numbers.\nExample: %s")
              .formatted(expected.get(probe), actual, when, probes.get(probe).example()));
    }
  }
}
