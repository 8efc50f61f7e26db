package org.trophos.cli;

import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.document.Json;
import org.trophos.storage.JsonFormat;

/** Certificates and boxes for three variables, on the model of Rana et al. 2015. */
class WebCommandsTest {
  private static final String RANA = System.getProperty("trophos.root") + "/examples/rana-2015/";

  @TempDir static Path folder;

  @ParameterizedTest
  @CsvSource({
    "fig1c-stable, except at the equilibrium",
    "fig2a-cycle, y persists",
    "fig3c-cycle, y dies out",
    "../own-equations/competitors, Wolkowicz and Lu"
  })
  void theCertificateReplaysAndReadsAsAProof(String example, String step) {
    String file = folder.resolve("proof.json").toString();
    assertEquals(0, Run.of("analyze", RANA + example + ".toml", "--certificate", file).status());
    Run run = Run.of("verify", file, "--text");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains(step), run.out());
    assertFalse(Run.of("verify", file, "--latex").out().contains("[U+"));
  }

  @ParameterizedTest
  @CsvSource({
    "fig2a-cycle, m2=4.3:4.7, persistent, holds",
    "fig2a-cycle, m2=4.4:4.7, stable, fails",
    "fig1c-stable, m2=6:6.2, stable, holds",
    "fig1b-prey-only, m2=1:1.2, persistent, fails",
    "fig1b-prey-only, m1=2:3, bounded, holds"
  })
  void overABox(String figure, String range, String claim, String verdict) {
    String file = folder.resolve("box.json").toString();
    assertEquals(verdict, verdict(RANA + figure + ".toml", range, claim, "--certificate", file));
    assertEquals(0, Run.of("verify", file).status());
  }

  /**
   * At the file's own parameters z is no population. In the first box it dies out, and in the
   * second at m = 0.
   */
  @ParameterizedTest
  @CsvSource({"m = 0, m*z*(x - 2 - z), m=0.5:1", "m = 0.1, m - z*(1 + x), m=0:0.1"})
  void aBoxMayHaveOtherPopulationsThanItsModel(String parameter, String rate, String range)
      throws Exception {
    String text =
        "format = 1\nfamily = 'custom'\n[parameters]\n%s\n[equations]\nx = 'x*(1 - x - y)'\ny = 'y*(x - 0.5 - y)'\nz = '%s'\n";
    String file =
        Files.writeString(folder.resolve("model.toml"), text.formatted(parameter, rate)).toString();
    for (String claim : List.of("persistent", "stable")) {
      assertNotEquals("holds", verdict(file, range, claim, "--cells", "2"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"persistent\"]|\"persistent\",\"stable\"]",
        "\"level\":|\"level\":-",
        "\"y\":-|\"y\":",
        "\"bound\"|\"obstruction\""
      })
  void anAlteredOneIsRefusedAlthoughItsChecksumFits(String old, String now) throws Exception {
    Path fixture =
        Path.of(
            System.getProperty("trophos.root"),
            "bundles/org.trophos.storage/fixtures/format-2/persistence.json");
    String text = Json.parse(Files.readString(fixture)).without("sha256").toString();
    String altered = text.replaceFirst(Pattern.quote(old), now);
    assertNotEquals(text, altered);
    Path file =
        Files.writeString(
            folder.resolve("altered.json"), JsonFormat.sealed(Json.parse(altered)).toIndented());
    Run run = Run.of("verify", file.toString());
    assertEquals(1, run.status(), run.out() + run.err());
    assertFalse(run.err().contains("since it was written"), run.err());
  }

  /**
   * w is a population only at p = 0. In the box, x and y are the populations, and both tend to 1.
   */
  @Test
  void norIsABoxRefutedForAVariableThatIsNoPopulationThere() throws Exception {
    String text =
        "format = 1\nfamily = 'custom'\n[parameters]\np = 0\n[equations]\nx = 'x*(1 - x)'\ny = 'y*(1 - y)'\nw = 'p*(x - 1)^2 - w'\n";
    String file = Files.writeString(folder.resolve("model.toml"), text).toString();
    assertNotEquals("fails", verdict(file, "p=0.6:0.8", "persistent", "--cells", "1"));
  }

  private static String verdict(String model, String range, String claim, String... more) {
    return Run.of(
            Stream.concat(
                    Stream.of("prove", model, "--json", "--vary", range, "--claim", claim),
                    Stream.of(more))
                .toArray(String[]::new))
        .json(0)
        .get("verdict")
        .getAsString();
  }
}
