package org.emap.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleBoundariesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.emap");

  @ParameterizedTest
  @ValueSource(strings = {"emap-format", "emap-logs", "emap-builder", "navigator", "samples"})
  void aLibraryExportsOnePackageAndKnowsOnlyTheFormat(String folder) throws IOException {
    try (InputStream in =
        Files.newInputStream(Path.of("..", folder, "target/classes/module-info.class"))) {
      ModuleDescriptor module = ModuleDescriptor.read(in);
      assertThat(module.exports())
          .filteredOn(exported -> !exported.isQualified())
          .extracting(ModuleDescriptor.Exports::source)
          .containsExactly(module.name());
      assertThat(module.requires())
          .extracting(ModuleDescriptor.Requires::name)
          .filteredOn(name -> name.startsWith("org.emap."))
          .isSubsetOf("org.emap.format", "org.emap.exchange");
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

  @Test
  void theStagesOfTheBuilderFormNoCycle() {
    slices().matching("org.emap.builder.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
