package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtlasResumeTest {
  private static final Path FROZEN =
      Path.of(
          System.getProperty("trophos.root"),
          "bundles/org.trophos.storage/fixtures/release-0.1/atlas");

  /**
   * With x* = bD/(a − D), the predator invades at S0 = D/m + x*, from 1.35 to 1.87 here. Bolger's
   * Hopf point, S0 = 6.0004 at D = 1.3788, stays between 4 and 7.
   */
  private static final List<String> WHOLE =
      List.of(
          "S0,D,regime",
          "1,1.2,prey-only",
          "1,1.3,prey-only",
          "1,1.4,prey-only",
          "4,1.2,stable-coexistence",
          "4,1.3,stable-coexistence",
          "4,1.4,stable-coexistence",
          "7,1.2,cycle",
          "7,1.3,cycle",
          "7,1.4,cycle");

  @TempDir Path folder;

  /** Each was cut off in the middle of a row. */
  @ParameterizedTest
  @ValueSource(strings = "plain")
  void anAtlasBegunByTheFirstReleaseIsFinished(String name) throws IOException {
    copyFrozen(name);
    assertEquals(new Run(0, "", ""), resume(name));
    assertEquals(WHOLE, Files.readAllLines(folder.resolve(name + ".csv")));
  }

  private void copyFrozen(String name) throws IOException {
    for (String ending : List.of(".toml", ".csv", ".csv.job")) {
      Files.copy(FROZEN.resolve(name + ending), folder.resolve(name + ending));
    }
  }

  private Run resume(String name) {
    Path stem = folder.resolve(name);
    return Run.of(
        "atlas",
        stem + ".toml",
        "--vary=S0=1:7",
        "--vary=D=1.2:1.4",
        "--grid=3",
        "--out=" + stem + ".csv");
  }
}
