package dev.pathsmith.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final String ROOT = "dev.pathsmith.processor";
  private static final List<String> STAGES =
      List.of(
          "diagnostic",
          "syntax",
          "repository",
          "model",
          "check",
          "automaton",
          "plan",
          "emit",
          "explain");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void noStageImportsALaterOne() {
    for (int i = 0; i < STAGES.size(); i++) {
      Stream<String> later = STAGES.stream().skip(i + 1L).map(stage -> ROOT + "." + stage + "..");
      noClasses()
          .that()
          .resideInAPackage(ROOT + "." + STAGES.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Stream.concat(later, Stream.of(ROOT)).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheReaderAndTheEntryTouchJavaElements() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".repository..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("javax\\.lang\\.model\\.(element\\.(?!Modifier)|type\\.|util\\.).*")
        .check(CLASSES);
  }
}
