package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.document.Latex;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;

/** Switches and delays in LaTeX, and in the MathML of a report. */
class TypesetSwitchesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          delay(x, tau + 1)         | x\\left(t - \\left(\\tau + 1\\right)\\right)
          delay(x*y, 2)             | \\mathrm{delay}\\left(x y, 2\\right)
          (x <= 1 or y > 2)*ceil(t) | \\left(x \\le 1 \\mbox{ or } y > 2\\right) \\left\\lceil t\\right\\rceil
          if(x >= 1, a, b)          | \\left\\{\\begin{array}{ll}a & \\mbox{if } x \\ge 1 \\\\ b & \\mbox{otherwise}\\end{array}\\right.
          """)
  void latexHasEveryArgument(String formula, String expected) throws Exception {
    assertEquals(expected, Latex.of(FormulaParser.parse(formula, Scope.symbolic())));
  }

  @Test
  void aReportSetsCasesAndEarlierValues(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("model.toml"),
        """
        format = 1
        family = "custom"
        equations.x = "1 - x"
        outputs.u = "if(x <= 2, floor(x), delay(x, 3))"
        """);
    Path report = folder.resolve("report.html");
    assertEquals(0, Run.of("report", folder.toString(), "--out", report.toString()).status());
    String words = Files.readString(report).replaceAll("<[^>]*>", "").replace('\u00a0', ' ');
    assertTrue(words.contains("u={⌊x⌋if x≤2x(t−3)otherwise"), words);
  }
}
