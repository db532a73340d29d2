package org.hoverplan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.internal.Door;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "city",
          "sight",
          "radio",
          "network",
          "flight",
          "problem",
          "planner",
          "simulation",
          "io",
          "report",
          "study",
          "export",
          "view",
          "cli",
          "python");
  private static final JavaClasses MAIN = OfferedApi.MAIN;

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.hoverplan." + layer + "..").toArray(String[]::new);
  }

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(LAYERS))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(LAYERS))
        .check(MAIN);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(LAYERS.get(i))))
          .check(MAIN);
    }
  }

  @Test
  void aLayerUsesOnlyTheDoorsOfAnother() {
    assertThat(
            MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> isBehindAWall(outermost(use.getTargetClass()), use.getOriginClass()))
                .map(
                    use ->
                        outermost(use.getOriginClass()).getSimpleName()
                            + " uses "
                            + outermost(use.getTargetClass()).getSimpleName())
                .distinct())
        .isEmpty();
  }

  private static boolean isBehindAWall(JavaClass target, JavaClass user) {
    String layer = layerOf(target);
    return LAYERS.contains(layer)
        && !layer.equals(layerOf(user))
        && target.getPackageName().contains(".internal")
        && !target.isAnnotatedWith(Door.class);
  }

  private static String layerOf(JavaClass type) {
    return type.getPackageName().replaceFirst("^org\\.hoverplan\\.?(\\w*).*", "$1");
  }

  private static JavaClass outermost(JavaClass type) {
    JavaClass element = type.getBaseComponentType();
    return element.getEnclosingClass().map(ArchitectureTest::outermost).orElse(element);
  }

  @ParameterizedTest
  @CsvSource({
    "com.jme3..,export view",
    "com.simsilica..,view",
    "org.lwjgl..,view",
    "picocli..,cli",
    "org.apache.spark..,study",
    "org.yaml..,io",
    "com.fasterxml..,io export",
    "org.apache.commons.csv..,io",
    "org.geotools..,io"
  })
  void aLibraryStaysInItsLayer(String library, String layers) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(layers.split(" "))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hoverplan.cli..")
        .should()
        .accessField(System.class, "out")
        .check(MAIN);
  }

  @Test
  void theCommandLineOffersOnlyMain() {
    classes()
        .that()
        .resideInAPackage("org.hoverplan.cli")
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .haveSimpleName("Main")
        .check(MAIN);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void theDocsListEveryOfferedClass() throws IOException {
    String docs = Files.readString(Path.of("docs", "extending.md"));
    assertThat(OfferedApi.types().filter(type -> !type.isMemberClass()).map(Class::getSimpleName))
        .allMatch(name -> docs.contains("`" + name + "`"));
  }
}
