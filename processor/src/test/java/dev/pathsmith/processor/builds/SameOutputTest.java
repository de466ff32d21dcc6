package dev.pathsmith.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated code does not depend on the run, the compiler, the JDK or the locale. */
class SameOutputTest {
  private static Map<String, String> expected = Map.of();

  @TempDir Path folder;

  @BeforeAll
  static void generate(@TempDir Path output) throws IOException {
    Project project = new Project("varied", output);
    assertThat(Tool.JAVAC.complaints(project.arguments())).isEmpty();
    expected = project.generated();
    assertThat(expected.size()).isGreaterThan(30);
  }

  @Test
  void underEcj() throws IOException {
    Project project = new Project("varied", folder);
    assertThat(Tool.ECJ.complaints(project.arguments())).isEmpty();
    assertSame(project);
  }

  /** A new JVM also has new hash codes, and so shows any order that depends on them. */
  @Test
  void inTurkishOnThisJdk() throws IOException, InterruptedException {
    fork(Path.of(System.getProperty("java.home")), "-J-Duser.language=tr", "-J-Duser.country=TR");
  }

  /** Set {@code -Dother.jdk} to its home; by default it is the last by name beside this one. */
  @Test
  void withOtherDigitsAndLineEndsOnAnotherJdk() throws IOException, InterruptedException {
    Path home = Path.of(System.getProperty("java.home"));
    Path other = home;
    try (Stream<Path> beside = Files.list(home.getParent())) {
      for (Path jdk : beside.sorted().toList()) {
        Path release = jdk.resolve("release");
        if (Files.exists(jdk.resolve("bin/javac"))
            && Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")
            && !Files.isSameFile(jdk, home)) {
          other = jdk;
        }
      }
    }
    fork(
        Path.of(System.getProperty("other.jdk", other.toString())),
        "-J-Duser.language=ar",
        "-J-Duser.country=EG",
        "-J-Dfile.encoding=ISO-8859-1",
        "-J-Dline.separator=\r\n");
  }

  private void fork(Path jdk, String... options) throws IOException, InterruptedException {
    Project project = new Project("varied", folder);
    List<String> command =
        new ArrayList<>(List.of(jdk.resolve("bin/javac").toString(), "-J-XX:TieredStopAtLevel=1"));
    command.addAll(Tool.JAVAC_OPTIONS);
    command.addAll(project.arguments(options));
    Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8)).isEmpty();
    assertThat(javac.waitFor()).isEqualTo(0);
    assertSame(project);
  }

  private static void assertSame(Project project) throws IOException {
    Map<String, String> generated = project.generated();
    assertThat(generated.keySet()).isEqualTo(expected.keySet());
    generated.forEach(
        (name, text) -> assertWithMessage(name).that(text).isEqualTo(expected.get(name)));
  }
}
