package org.phraselab.runtime.internal.smt.pipeline;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;

/** Makes the steps of one variant. Equal work is one step, under the name it was first given. */
final class Planner {
  private final Planning planning;
  private final Map<String, Step> byKey = new HashMap<>();

  Planner(Planning planning) {
    this.planning = planning;
  }

  Planning planning() {
    return planning;
  }

  Services services() {
    return planning.lab().services();
  }

  Path folder(Step step) {
    return planning.folder(step);
  }

  Recipe step(String verb, String object) {
    return new Recipe(verb, object);
  }

  /** What a step depends on. */
  final class Recipe {
    private final Step.Builder builder;
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<String> suspects = new LinkedHashSet<>();

    private Recipe(String verb, String object) {
      builder = Step.builder(verb, object.strip());
      builder.with("api", Installation.apiDigest()).with("runtime", Installation.runtimeDigest());
    }

    @CanIgnoreReturnValue
    Recipe with(String label, Object value) {
      builder.with(label, value.toString());
      return this;
    }

    @CanIgnoreReturnValue
    Recipe after(Collection<Step> inputs) {
      inputs.forEach(builder::after);
      return this;
    }

    @CanIgnoreReturnValue
    Recipe after(Step input) {
      return after(List.of(input));
    }

    @CanIgnoreReturnValue
    Recipe reading(Path file) {
      files.add(file);
      return with("file", planning.digest(file));
    }

    @CanIgnoreReturnValue
    Recipe reading(List<FileSpec> corpus) {
      for (FileSpec file : corpus) {
        if (file instanceof FileSpec.Local local) {
          files.add(local.path());
        }
        with("text", planning.digest(file)).with("encoding", file.encoding().orElse(""));
      }
      return this;
    }

    /** Adds a block's settings, code, files and resources, but not the keys that are left out. */
    @CanIgnoreReturnValue
    Recipe using(Wired<?> wired, String... leftOut) {
      CheckedBlock<?> block = wired.block();
      files.addAll(block.files());
      block.plugins().stream().filter(Plugin::isOutside).forEach(plugin -> suspect(block, plugin));
      return with("block", block.identity(planning::digest, leftOut)).after(wired.resourceSteps());
    }

    private void suspect(CheckedBlock<?> block, Plugin plugin) {
      String type = block instanceof Configured<?> named ? " = " + named.type() : "";
      suspects.add(block.place().key() + type + " from " + plugin.origin());
    }

    Step build(Step.Action action) {
      Step step = builder.build(guarded(action));
      return byKey.computeIfAbsent(step.key(), key -> step);
    }

    /** The step, put together from parts. It keeps its key, since it keeps its bytes. */
    Step assemble(Step whole, List<Step> parts, Step.Action assembly) {
      Step assembled = whole.assembledFrom(parts, guarded(assembly));
      byKey.put(whole.key(), assembled);
      return assembled;
    }

    /** One part of the step that this recipe built. */
    Step part(Step whole, String object, Step.Action action) {
      return whole.part(object, guarded(action));
    }

    private Step.Action guarded(Step.Action action) {
      return folders -> {
        try {
          action.run(folders);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
          throw blamed(e);
        }
        for (Path file : files) {
          if (!planning.lab().digest(file).equals(planning.digest(file))) {
            throw new InputException(file + " changed during the run. Run the command again.");
          }
        }
      };
    }

    private RuntimeException blamed(Throwable cause) {
      String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
      String plugins =
          suspects.isEmpty() ? "" : "\n  Outside plugins here: " + String.join("; ", suspects);
      return new IllegalStateException(message + plugins, cause);
    }
  }
}
