package org.phraselab.runtime.internal.engine.cache;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.engine.files.Digest;

/**
 * A piece of work whose result is a folder. Its key is a digest of everything that the result
 * depends on, the keys of its inputs included, so it is known before anything runs.
 */
public final class Step {
  private static final int KEY_DIGITS = 32;

  private final String verb;
  private final String name;
  private final String key;
  private final List<Step> inputs;
  private final List<Step> parts;
  private final Action action;

  private Step(
      String verb, String name, String key, List<Step> inputs, List<Step> parts, Action action) {
    this.verb = verb;
    this.name = name;
    this.key = key;
    this.inputs = List.copyOf(inputs);
    this.parts = List.copyOf(parts);
    this.action = action;
  }

  /** Starts a step. The object of the verb, which may be empty, is not in the key. */
  public static Builder builder(String verb, String object) {
    return new Builder(verb, object.isEmpty() ? verb : verb + " " + object);
  }

  /** The steps and all that they depend on, each once and after its inputs, without parts. */
  public static List<Step> withInputs(Collection<Step> steps) {
    Map<String, Step> ordered = new LinkedHashMap<>();
    steps.forEach(step -> step.addTo(ordered));
    return List.copyOf(ordered.values());
  }

  private void addTo(Map<String, Step> ordered) {
    if (!ordered.containsKey(key)) {
      inputs.forEach(input -> input.addTo(ordered));
      ordered.put(key, this);
    }
  }

  /** A share of this step's work, with the same inputs. */
  public Step part(String object, Action share) {
    String partKey = new Digest().add(key).add(object).hex().substring(0, KEY_DIGITS);
    return new Step(verb, name + " " + object, partKey, inputs, List.of(), share);
  }

  /** The same step under the same key, put together from parts that may run on other machines. */
  public Step assembledFrom(List<Step> newParts, Action assembly) {
    return new Step(verb, name, key, inputs, newParts, assembly);
  }

  /** The kind of step. */
  public String verb() {
    return verb;
  }

  /** The verb and its object. */
  public String name() {
    return name;
  }

  /** The cache key, in hexadecimal digits. */
  public String key() {
    return key;
  }

  /** The steps whose results this one reads. */
  public List<Step> inputs() {
    return inputs;
  }

  /** The steps that this one is put together from, if it is. */
  public List<Step> parts() {
    return parts;
  }

  Action action() {
    return action;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The work. */
  @FunctionalInterface
  public interface Action {
    /** Writes the result. */
    void run(Folders folders) throws IOException;
  }

  /**
   * Where an action writes.
   *
   * @param output an empty folder for the result
   * @param checkpoint a place, not yet created, that outlasts an attempt that is cut short
   */
  public record Folders(Path output, Path checkpoint) {}

  /** Collects what a step depends on. The order of the calls is a part of the key. */
  public static final class Builder {
    private final String verb;
    private final String name;
    private final Digest digest = new Digest();
    private final List<Step> inputs = new ArrayList<>();

    private Builder(String verb, String name) {
      this.verb = verb;
      this.name = name;
      digest.add(verb);
    }

    /** Adds a setting, or a digest of code or data. */
    @CanIgnoreReturnValue
    public Builder with(String label, String value) {
      digest.add(label).add(value);
      return this;
    }

    /** Adds a step whose result is read. */
    @CanIgnoreReturnValue
    public Builder after(Step input) {
      inputs.add(input);
      return with("input", input.key);
    }

    /** The step. The builder cannot be used again. */
    public Step build(Action action) {
      return new Step(verb, name, digest.hex().substring(0, KEY_DIGITS), inputs, List.of(), action);
    }
  }
}
