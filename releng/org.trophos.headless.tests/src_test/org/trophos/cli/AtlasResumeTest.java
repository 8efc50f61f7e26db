package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.analysis.Box;
import org.trophos.diagrams.atlas.AtlasJob;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.Shard;

class AtlasResumeTest {
  private static final Path FROZEN = Path.of(Run.RELEASE, "atlas");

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
  @ValueSource(strings = {"plain.toml", "with-initial.toml", "with-outputs.ode"})
  void anAtlasBegunByTheFirstReleaseIsFinished(String model) throws IOException {
    copyFrozen(model);
    assertEquals(new Run(0, "", ""), resume(model));
    assertEquals(WHOLE, Files.readAllLines(folder.resolve(table(model))));
  }

  /** The first release wrote the values in one of these orders, by chance. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "S=1.0, x=1.0, y=0.5", "S=1.0, y=0.5, x=1.0", "x=1.0, S=1.0, y=0.5",
        "x=1.0, y=0.5, S=1.0", "y=0.5, S=1.0, x=1.0", "y=0.5, x=1.0, S=1.0"
      })
  void everyFormerOrderOfTheInitialValuesIsKnown(String order) throws Exception {
    List<String> texts = job(frozenModel()).formerTexts(0, 3);
    assertTrue(texts.stream().anyMatch(text -> text.contains("\n{" + order + "}\n")));
  }

  @Test
  void theJobDoesNotDependOnTheOrderOfATable() throws Exception {
    String model = frozenModel().replaceFirst("(?s)\\[initial.*", "");
    // Aa and BB have the same hash code, so a hash table keeps them in the order given.
    String own =
        "format = 1\nfamily = 'custom'\n[parameters]\nS0 = 1\n[equations]\nAa = 'S0 - Aa'\nBB = 'Aa - BB'\n";
    assertEquals(
        job(model + "[initial]\nS = 1\nx = 2\n").job(Shard.WHOLE),
        job(model + "[initial]\nx = 2\nS = 1\n").job(Shard.WHOLE));
    assertEquals(
        job(own + "[initial]\nAa = 1\nBB = 2\n[ranges]\nAa = [0, 1]\nBB = [0, inf]\n")
            .job(Shard.WHOLE),
        job(own + "[initial]\nBB = 2\nAa = 1\n[ranges]\nBB = [0, inf]\nAa = [0, 1]\n")
            .job(Shard.WHOLE));
  }

  @ParameterizedTest
  @CsvSource({
    "y = 0.5, y = 0.6",
    "b = 0.5, b = 0.4",
    "monod, ivlev",
    "[initial], '[ranges]\nx = [0, 9]\n[initial]'"
  })
  void anotherModelIsNeverAddedToAnAtlas(String before, String after) throws IOException {
    copyFrozen("with-initial.toml");
    Files.writeString(folder.resolve("new.toml"), frozenModel());
    assertEquals(0, resume("new.toml").status());
    for (String name : List.of("with-initial", "new")) {
      String rows = Files.readString(folder.resolve(name + ".csv"));
      Files.writeString(folder.resolve(name + ".toml"), frozenModel().replace(before, after));
      assertTrue(resume(name + ".toml").err().contains("something other than this atlas"));
      assertEquals(rows, Files.readString(folder.resolve(name + ".csv")));
    }
  }

  private static String frozenModel() throws IOException {
    return Files.readString(FROZEN.resolve("with-initial.toml"));
  }

  private static AtlasJob job(String model) throws ModelException {
    Box box = Box.EMPTY.with("S0", 1, 7);
    return new AtlasJob(
        ModelReader.read(model, ResponseCatalog.builtIn()), box, 3, OptionalInt.empty());
  }

  private static String table(String model) {
    return model.replaceFirst("\\w+$", "csv");
  }

  private void copyFrozen(String model) throws IOException {
    for (String name : List.of(model, table(model), table(model) + ".job")) {
      Files.copy(FROZEN.resolve(name), folder.resolve(name));
    }
  }

  private Run resume(String model) {
    return Run.of(
        "atlas",
        folder.resolve(model).toString(),
        "--vary=S0=1:7",
        "--vary=D=1.2:1.4",
        "--grid=3",
        "--out=" + folder.resolve(table(model)));
  }
}
