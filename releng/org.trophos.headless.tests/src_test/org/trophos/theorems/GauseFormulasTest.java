package org.trophos.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Settings;
import org.trophos.dulac.DulacAnalysis;
import org.trophos.harrison.HarrisonAnalysis;
import org.trophos.huang.HuangAnalysis;
import org.trophos.math.Cancellation;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.nullcline.NullclineAnalysis;

class GauseFormulasTest {
  private static List<String> shown(Contribution view, String parameters, String equations)
      throws Exception {
    String text =
        "format = 1\nfamily = \"custom\"\nparameters = {"
            + parameters
            + "}\n[equations]\n"
            + equations;
    return view
        .result(Analysis.read(text, ResponseCatalog.EMPTY, Cancellation.NEVER), Settings.NONE)
        .sheets()
        .getFirst()
        .page()
        .tables()
        .stream()
        .flatMap(table -> table.rows().stream())
        .map(row -> String.join(" ", row))
        .toList();
  }

  @Test
  void eachTheoremShowsRosenzweigAndMacArthursFunctionsInTheModelsNames() throws Exception {
    for (Contribution view :
        List.of(
            new DulacAnalysis(),
            new HuangAnalysis(),
            new HarrisonAnalysis(),
            new NullclineAnalysis())) {
      assertEquals(
          List.of("φ(N) = a·N/(b + N)", "ψ(N) = γ·a·N/(b + N) − d", "F(N) = r·(1 − N/K)·(b + N)/a"),
          shown(
              view,
              "r = 1, K = 3, a = 1, b = 1, gamma = 1, d = 0.4",
              "N = 'r*N - r*N^2/K - a*N*P/(b + N)'\nP = 'gamma*a*N*P/(b + N) - d*P'"));
    }
  }

  @Test
  void aPredatorThatEntersNonlinearlyBringsHAndRho() throws Exception {
    assertEquals(
        List.of("φ(x) = x", "ψ(x) = x − d", "F(x) = 1 − x", "h(y) = y²", "ρ(y) = y"),
        shown(new HuangAnalysis(), "d = 0.4", "x = 'x*(1 - x) - x*y^2'\ny = 'y*(x - d)'"));
  }

  @Test
  void aTermThatIsSwitchedOffIsLeftOutAndOtherwiseThereIsNoForm() throws Exception {
    String equations = "x = 'x*(1 - x) - x*y'\ny = 'y*(x - d - c*y)'";
    assertEquals(
        List.of("φ(x) = x", "ψ(x) = x − d", "F(x) = 1 − x"),
        shown(new HuangAnalysis(), "d = 0.4, c = 0", equations));
    assertEquals(List.of(), shown(new HuangAnalysis(), "d = 0.4, c = 1", equations));
  }
}
