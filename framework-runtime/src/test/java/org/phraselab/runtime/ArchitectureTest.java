package org.phraselab.runtime;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;
import org.phraselab.api.Component;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.training.Resource;
import org.phraselab.runtime.internal.app.scaffold.Kind;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Point;
import org.phraselab.runtime.internal.engine.graph.Code;

class ArchitectureTest {
  private static final String API = "org.phraselab.api..";
  private static final String RUNTIME = "org.phraselab.runtime..";
  private static final String PLUGINS = "org.phraselab.plugins..";
  private static final String INTERNAL = "org.phraselab.runtime.internal.";
  private static final List<String> LAYERS = List.of("app", "lab", "smt", "formats", "engine");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.phraselab");

  @Test
  void importsRunTowardTheApi() {
    forbid(API, RUNTIME, PLUGINS);
    forbid(PLUGINS, RUNTIME);
    forbid(RUNTIME, PLUGINS);
  }

  @Test
  void importsRunDownTheLayers() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(
          INTERNAL + LAYERS.get(layer) + "..",
          LAYERS.subList(0, layer).stream()
              .map(above -> INTERNAL + above + "..")
              .toArray(String[]::new));
    }
    classes()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .resideInAnyPackage(
            LAYERS.stream().map(layer -> INTERNAL + layer + "..").toArray(String[]::new))
        .check(PRODUCT);
  }

  /** Otherwise a change to that code would be missed by the keys of the package's steps. */
  @Test
  void eachAreaDeclaresAllTheCodeThatItUses() {
    for (JavaClass type :
        PRODUCT.that(JavaClass.Predicates.resideInAPackage(INTERNAL + "smt.*.."))) {
      Set<String> declared = Code.packages(type.reflect());
      assertThat(declared).as("@BuildsOn of %s", type.getPackageName()).doesNotContain("");
      assertThat(type.getDirectDependenciesFromSelf())
          .extracting(
              dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
          .filteredOn(used -> used.startsWith(INTERNAL + "smt."))
          .map(used -> used.substring(INTERNAL.length()))
          .as("what %s uses, against @BuildsOn of its package", type.getName())
          .isSubsetOf(declared);
    }
  }

  @Test
  void pluginsDoNotKnowEachOther() {
    slices().matching("org.phraselab.plugins.(*)..").should().notDependOnEachOther().check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.phraselab.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void pluginsHaveNoPublicSurface() {
    classes()
        .that()
        .resideInAPackage(PLUGINS)
        .should()
        .resideInAPackage("..internal..")
        .check(PRODUCT);
  }

  @Test
  void extensionsHaveBothAnnotations() {
    classes()
        .that()
        .areAnnotatedWith(ExtensionType.class)
        .should()
        .beAnnotatedWith(Extension.class)
        .andShould()
        .haveModifier(JavaModifier.FINAL)
        .check(PRODUCT);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void nothingIsDeserialized() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ObjectInputStream.class)
        .check(PRODUCT);
  }

  @Test
  void everyExtensionPointHasProjectTemplate() {
    List<String> templates = Kind.all().stream().map(Kind::name).toList();
    List<String> points =
        PRODUCT.stream()
            .filter(type -> type.getPackageName().startsWith("org.phraselab.api"))
            .filter(type -> type.getRawInterfaces().stream().anyMatch(ArchitectureTest::isRoot))
            .filter(type -> !isRoot(type) && !type.isEquivalentTo(Resource.class))
            .filter(JavaClass::isInterface)
            .map(type -> Names.hyphenated(type.getSimpleName()))
            .toList();
    assertThat(points).contains("aligner", "pair-feature").isSubsetOf(templates);
    assertThat(Extensions.installed().all().stream().flatMap(e -> e.points().stream()))
        .extracting(Point::kind)
        .isSubsetOf(templates);
  }

  private static boolean isRoot(JavaClass type) {
    return type.isEquivalentTo(Component.class) || type.isEquivalentTo(Feature.class);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }
}
