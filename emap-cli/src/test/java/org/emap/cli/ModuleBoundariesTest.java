package org.emap.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleBoundariesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.emap");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "emap-format",
        "emap-logs",
        "emap-exchange",
        "emap-builder",
        "navigator",
        "samples"
      })
  void aLibraryExportsOnePackageAtMostAndKnowsOnlyThoseBelowIt(String folder) throws IOException {
    try (InputStream in =
        Files.newInputStream(Path.of("..", folder, "target/classes/module-info.class"))) {
      ModuleDescriptor module = ModuleDescriptor.read(in);
      assertThat(module.exports())
          .filteredOn(exported -> !exported.isQualified())
          .extracting(ModuleDescriptor.Exports::source)
          .isEqualTo(folder.equals("emap-exchange") ? List.of() : List.of(module.name()));
      assertThat(module.requires())
          .extracting(ModuleDescriptor.Requires::name)
          .filteredOn(name -> name.startsWith("org.emap."))
          .isSubsetOf(
              folder.equals("emap-builder")
                  ? List.of("org.emap.format", "org.emap.exchange")
                  : List.of("org.emap.format"));
    }
  }

  @Test
  void theNavigatorUsesNoFileAndNoThread() {
    noClasses()
        .that()
        .resideInAPackage("org.emap.navigator..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(io|nio\\.file|net|util\\.concurrent)\\..*|java\\.lang\\.Thread|.*\\.(EmapFile|AtomicFile)")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.emap.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  /** Each package is a slice of its own, so that a module's root package is seen too. */
  @Test
  void noPackagesFormACycle() {
    slices().matching("org.emap.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noStageOfTheBuilderKnowsALaterOne() {
    List<String> order =
        List.of("network", "carriageway", "clean", "fuse", "cut", "fit", "link", "check");
    for (int i = 1; i < order.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("org.emap.builder." + order.get(i - 1) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              order.subList(i, order.size()).stream()
                  .map(stage -> "org.emap.builder." + stage + "..")
                  .toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void aClassNameHasOneMeaning() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }
}
