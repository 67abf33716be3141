package org.phraselab.runtime.internal.engine.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.internal.engine.files.Digest;

/**
 * A piece of work whose result is a folder. Its <em>plan name</em> is known before anything runs,
 * and its <em>key</em> once its inputs are computed.
 */
public final class Step {
  private static final int DIGITS = 32;
  private static final int PREFIX_DIGITS = 8;

  private final String verb;
  private final String name;
  private final String work;
  private final List<Supplier<Step>> sources;
  private final Task task;
  private final boolean outside;
  private final List<Step> parts = new ArrayList<>();
  private Optional<Step> whole = Optional.empty();
  private List<Step> inputs = List.of();
  private volatile @Nullable String planName;

  /**
   * A step whose inputs may be planned after it.
   *
   * @param work a digest of its settings, files and code
   * @param outside whether it runs an outside program
   */
  Step(
      String verb,
      String name,
      String work,
      List<Supplier<Step>> sources,
      boolean outside,
      Task task) {
    this.verb = verb;
    this.name = name;
    this.work = work;
    this.sources = List.copyOf(sources);
    this.outside = outside;
    this.task = task;
  }

  /** The steps and all that they depend on, each once and after its inputs, without parts. */
  public static List<Step> withInputs(Collection<Step> steps) {
    Set<Step> ordered = new LinkedHashSet<>();
    steps.forEach(step -> step.addTo(ordered));
    return List.copyOf(ordered);
  }

  private void addTo(Set<Step> ordered) {
    if (!ordered.contains(this)) {
      inputs().forEach(input -> input.addTo(ordered));
      ordered.add(this);
    }
  }

  /** Adds a share of the work, which has the same inputs and may run on another machine. */
  void addPart(String object, Task share) {
    String shareOfWork = new Digest().add(work).add(object).hex();
    Step part = new Step(verb, name + " " + object, shareOfWork, sources, outside, share);
    part.whole = Optional.of(this);
    parts.add(part);
  }

  /** The kind of step. */
  public String verb() {
    return verb;
  }

  /** The verb and its object. Records and models find their folders by it. */
  public String name() {
    return name;
  }

  /** A digest of the work and the plan names of the inputs, in hexadecimal digits. */
  public String planName() {
    String known = planName;
    return known != null ? known : link(new ArrayList<>());
  }

  private String link(List<Step> users) {
    String known = planName;
    if (known != null) {
      return known;
    }
    if (users.contains(this)) {
      throw cycle(users.subList(users.indexOf(this), users.size()));
    }
    users.add(this);
    List<Step> found = sources.stream().map(Supplier::get).toList();
    Digest digest = new Digest().add(work);
    found.forEach(input -> digest.add(input.link(users)));
    users.remove(users.size() - 1);
    inputs = found;
    String linked = digest.hex().substring(0, DIGITS);
    planName = linked;
    return linked;
  }

  private InputException cycle(List<Step> steps) {
    String chain = steps.stream().map(Step::name).collect(Collectors.joining(" -> "));
    return new InputException(
        "The steps form a cycle, in which each needs the next: %s -> %s. Give one of them a file in place of { step = ... }."
            .formatted(chain, name));
  }

  /** The cache key, given a digest of the content of each of the {@link #inputs()}. */
  public String key(List<String> contents) {
    Digest digest = new Digest().add(work);
    contents.forEach(digest::add);
    return keyPrefix() + digest.hex().substring(0, DIGITS - PREFIX_DIGITS);
  }

  /** How its key begins, whatever its inputs hold. If no stored key begins so, it must run. */
  public String keyPrefix() {
    return prefixOf(work);
  }

  /** The part of a key that {@link #keyPrefix()} gives. */
  public static String prefixOf(String key) {
    return key.substring(0, PREFIX_DIGITS);
  }

  /** The steps whose results this one reads. */
  public List<Step> inputs() {
    planName();
    return inputs;
  }

  /** The steps that this one is put together from, if it is. They are not in its key. */
  public List<Step> parts() {
    return List.copyOf(parts);
  }

  /** The step that this one is a part of. */
  public Optional<Step> whole() {
    return whole;
  }

  /** Whether it runs an outside program, which may give other bytes the next time. */
  public boolean isOutside() {
    return outside;
  }

  public Task task() {
    return task;
  }

  @Override
  public String toString() {
    return name;
  }
}
