package org.phraselab.runtime.internal.app.scaffold;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.TreeSet;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Names;

/** A kind of extension that there is a template for: an entry of {@code kinds.conf}. */
public record Kind(String name, Config entry) {
  /** All kinds, sorted. */
  public static List<Kind> all() {
    Config kinds = ConfigFactory.parseResources(Kind.class, "kinds.conf");
    return new TreeSet<>(kinds.root().keySet())
        .stream().map(name -> new Kind(name, kinds.getConfig(name))).toList();
  }

  /** The kind with this name or alias. */
  public static Kind named(String name) {
    List<String> names = all().stream().map(Kind::name).toList();
    return all().stream()
        .filter(kind -> kind.name.equals(name) || kind.list("aliases").contains(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("Unknown kind '" + name + "'. " + Names.advice(name, names)));
  }

  /** The line of an experiment that uses the extension. */
  String use() {
    return entry.hasPath("everywhere")
        ? entry.getString("everywhere")
        : "variants.with-__NAME__ { " + entry.getString("variant") + " }";
  }

  String constructorArguments() {
    return entry.hasPath("arguments") ? entry.getString("arguments") : "";
  }

  List<String> files() {
    return list("files");
  }

  private List<String> list(String key) {
    return entry.hasPath(key) ? entry.getStringList(key) : List.of();
  }
}
