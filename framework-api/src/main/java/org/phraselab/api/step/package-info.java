/**
 * Steps of an experiment. A step is a function from named inputs and settings to a folder, and its
 * result is kept until one of those, or its code, changes.
 *
 * <p>To add a kind of step, implement {@link org.phraselab.api.step.StepType}. Its settings name
 * its inputs: a {@code Path} for a file or for the result of another step, and a {@code
 * Trained<Experiment>} for the system of another experiment.
 *
 * <pre>{@code
 * public record Settings(@Setting(doc = "The text.") Path input) {}
 *
 * public void run(Folders folders) throws IOException {
 *   Files.write(folders.text(), Files.readAllLines(settings.input()).stream().distinct().toList());
 * }
 * }</pre>
 *
 * <p>A config declares the step as {@code steps.unique { type = ..., input = train.en }}, and
 * writes {@code { step = unique }} wherever a file can stand.
 */
@NullMarked
package org.phraselab.api.step;

import org.jspecify.annotations.NullMarked;
