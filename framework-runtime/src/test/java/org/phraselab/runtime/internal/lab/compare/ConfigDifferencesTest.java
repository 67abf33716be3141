package org.phraselab.runtime.internal.lab.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Component;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.lab.records.Drafts;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.StoredRun;

class ConfigDifferencesTest {
  /** For each part of a config, some ways to write it. */
  private static final List<List<String>> CHOICES =
      List.of(
          List.of(
              "",
              "features.c { type = class-language-model }",
              "features.c { type = class-language-model, order = 3 }",
              "features.c { type = class-language-model, order = 2 }",
              "features.c { type = class-language-model, weights = 0.1 }",
              "features.c { type = class-language-model, weights = 0.10000000000000002 }",
              "features.c { type = language-model, order = 3 }",
              "features.c { type = language-model, estimator.fallback-notice = false }",
              "features.c { type = language-model, weights = 0.1 }",
              "features.c { type = outside, floor = 1 }",
              "features.c { type = outside, floor = null }",
              "features.c { type = outside, floor = \"null\" }",
              "features.c { type = outside, floor = [a, b] }",
              "features.c { type = outside, floor = [\"a, b\"] }",
              "features.c { type = outside, floor = \"a b\" }",
              "features.c { type = outside, floor = \"a\\tb\" }",
              "features.c { type = outside, a.b = 1 }",
              "features.c { type = outside, \"a.b\" = 1 }",
              "features.c { type = outside }"),
          List.of(
              "search { type = cube-pruning }",
              "search { type = cube-pruning, pop-limit = 7 }",
              "search { type = stack }",
              "search { type = stack, distortion-limit = 3 }",
              "search { type = stack, stack-size = 7 }"));

  private static final Extensions INSTALLED = Extensions.installed();

  @TempDir Path workspace;

  @Test
  void aNewBlockShowsEverySettingThatIsNotItsTypesDefault() {
    ComparedSystem base = system("search { type = cube-pruning }");
    ComparedSystem other =
        system("search.type = stack, features.c { type = class-language-model, order = 3 }");

    assertThat(shown(base, other))
        .containsExactly(
            "features.c.order = 3",
            "features.c.type = class-language-model",
            "search.type = stack (was cube-pruning)");
    assertThat(shown(other, base))
        .containsExactly("features.c removed", "search.type = cube-pruning (was stack)");
  }

  @Test
  void systemsWhoseConfigsDifferNeverShowTheSameDifferences() {
    Random random = new Random(1);
    Set<String> configs = new LinkedHashSet<>();
    for (String feature : CHOICES.get(0)) {
      for (int draw = 0; draw < 2; draw++) {
        configs.add(feature + "\n" + CHOICES.get(1).get(draw * random.nextInt(5)));
      }
    }
    List<ComparedSystem> systems = configs.stream().map(this::system).toList();

    for (int study = 0; study < 12; study++) {
      ComparedSystem base = systems.get(random.nextInt(systems.size()));
      assertThat(systems.stream().map(system -> shown(base, system))).doesNotHaveDuplicates();
    }
  }

  private static List<String> shown(ComparedSystem base, ComparedSystem system) {
    LoadedTypes types = new LoadedTypes(INSTALLED, Drafts.services());
    return new ConfigDifferences(base, types)
        .of(system).stream().map(change -> PlainText.oneLine(change.describe())).toList();
  }

  /** With the defaults of the built-in types filled in, as a record has them. */
  private ComparedSystem system(String hocon) {
    Config config = resolved(ConfigFactory.parseString(hocon), "search", SearchStrategy.class);
    if (config.hasPath("features.c") && !config.getString("features.c.type").equals("outside")) {
      config = resolved(config, "features.c", Feature.class);
    }
    Drafts drafts = new Drafts(workspace).test("test", List.of("a b"));
    StoredRun run = drafts.config(config.root().render()).save("variant", 1, 0);
    return ComparedSystem.group(List.of(run)).get(0);
  }

  private static Config resolved(Config config, String key, Class<? extends Component> point) {
    ConfigObject block = config.getObject(key);
    Config settings = INSTALLED.configure(point, block.withoutKey("weights"), key).settings();
    return config.withValue(key, settings.root().withFallback(block));
  }
}
