package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.flow.Solution;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;

/** Builds hybrid models from short descriptions. */
final class Hybrids {
  private Hybrids() {}

  /**
   * The lines of a custom model's file, with | between them. Those at the top are its equations.
   */
  static String text(String lines) {
    return "format = 1\nfamily = 'custom'\n"
        + (lines.contains("[equations]") ? "" : "[equations]\n")
        + lines.replace('|', '\n');
  }

  static Model model(String lines) throws ModelException {
    return ModelReader.read(
        lines.startsWith("format") ? lines.replace('|', '\n') : text(lines),
        ResponseCatalog.builtIn());
  }

  static Solution solution(String lines) throws ModelException {
    Model model = model(lines);
    return Solution.of(
        model, () -> new Flows(model, List.of()), Simulation.start(model, Cancellation.NEVER));
  }

  static double[] at(double time, String lines) throws ModelException {
    Solution run = solution(lines);
    assertTrue(run.advanceTo(time, Cancellation.NEVER), () -> run.stop().toString());
    return run.state();
  }

  static Outlook outlook(String lines) throws ModelException {
    return Outlook.of(model(lines), true, Cancellation.NEVER);
  }

  static void assertNear(double expected, double actual, double share) {
    assertEquals(expected, actual, share * Math.abs(expected));
  }
}
