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

class ArchitectureTest {
  private static final String API = "org.phraselab.api..";
  private static final String RUNTIME = "org.phraselab.runtime..";
  private static final String PLUGINS = "org.phraselab.plugins..";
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
