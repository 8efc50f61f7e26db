package org.trophos.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;

/** Each textbook model does what its sentence says. The numbers are worked out by hand. */
class TextbookTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          apparent-competition | N1 excludes N2                 | N1 = 0.8, N2 = 0, P = 0.8
          armstrong-mcgehee    | R, P1 and P2 cycle             | R = 0.2, P1 = 0.32, P2 = 0
          bazykin              | at a steady state, in two ways | x = 100, y = 0
          beddington-deangelis | coexist at a steady state      | N = 1.79129, P = 1.97822
          budworm              | at a steady state, in two ways | N = 7.31662
          colonisation         | coexist at a steady state      | p1 = 0.333333, p2 = 0.416667
          competition          | N1 excludes N2                 | N2 excludes N1
          delayed-growth       | x settles at a steady state    | S = 0.350601, x = 1.00041
          hutchinson           | N cycles                       | N = 1 is unstable
          seasons              | every 2 periods of the forcing | x grows at rate 6.283
          serial-transfer      | repeats with the forcing       | x grows at rate 0.4481
          droop                | x settles at a steady state    | S = 0.25, Q = 0.833333, x = 2.1
          group-defence        | y dies out                     | x and y cycle
          holling-tanner       | N and P cycle                  | N = 0.270156, P = 0.270156
          intraguild-predation | R, N and P coexist             | R = 2, N = 0, P = 0
          leslie-gower         | coexist at a steady state      | N = 0.909091, P = 0.909091
          lotka-volterra       | Orbits are closed              | N = 2, P = 2
          may-leonard          | replace each other in turn     | N1 = 0.322581
          monod-chemostat      | x settles at a steady state    | S = 1, x = 2
          npz                  | P and Z cycle                  | P = 0.211309
          phage                | coexist at a steady state      | B = 1.23596
          plankton-bloom       | coexist at a steady state      | P = 4.1172
          ratio-dependence     | coexist at a steady state      | N = 0.366667, P = 0.348333
          rosenzweig-macarthur | x and y cycle                  | x = 1, y = 1.5
          substrate-inhibition | Two outcomes                   | S = 0.5, x = 5.5
          tilman               | N1 and N2 coexist              | R1 = 1, R2 = 1, N1 = 3.33333
          """)
  void doesWhatItsSentenceSays(String name, String outcome, String detail) throws Exception {
    Path file = Path.of(System.getProperty("trophos.root"), "examples/textbook", name + ".toml");
    String report =
        String.join(
            "\n",
            TextReport.of(
                name,
                Analysis.read(
                    ModelReader.load(file), ResponseCatalog.builtIn(), Cancellation.NEVER)));
    assertTrue(report.contains(outcome) && report.contains(detail), report);
  }
}
