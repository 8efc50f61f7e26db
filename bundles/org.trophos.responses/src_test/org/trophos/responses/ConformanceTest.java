package org.trophos.responses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/** What every registered response must do. A new one is covered without a line being added here. */
class ConformanceTest {
  static List<Response> responses() {
    return ResponseCatalog.builtIn().responses();
  }

  private static Curve typical(Response response) {
    List<Expr> arguments = new ArrayList<>(List.of(Expr.symbol("x")));
    if (response.needsPredator()) {
      arguments.add(Expr.constant(2.5));
    }
    response
        .parameters()
        .forEach(parameter -> arguments.add(Expr.constant(1.3 * parameter.typical())));
    return new Curve(response.expand(arguments).substitute("pi", Expr.constant(Math.PI)), "x");
  }

  @ParameterizedTest
  @MethodSource("responses")
  void conforms(Response response) throws Exception {
    assertFalse(response.description().isBlank() || response.citation().isBlank());
    response
        .parameters()
        .forEach(
            p ->
                assertTrue(
                    !p.meaning().isBlank() && response.expression().dependsOn(p.name()), p.name()));

    Curve curve = typical(response);
    assertEquals(0, curve.value(0), 1e-15);
    for (int order = 0; order < 3; order++) {
      for (double x = 0.1; x < 20; x *= 1.7) {
        assertTrue(order > 0 || curve.value(x) > 0);
        double step = 1e-5 * x;
        double difference = (curve.value(x + step) - curve.value(x - step)) / (2 * step);
        assertEquals(difference, curve.derivative().value(x), 1e-7 * (1 + Math.abs(difference)));
      }
      curve = curve.derivative();
    }

    ResponseCatalog catalog = ResponseCatalog.builtIn();
    for (Family family : Families.ALL) {
      String starter = ModelEdits.starter(family, catalog);
      Family.Slot slot = ModelReader.read(starter, catalog).family().slots().getFirst();
      if (!slot.admits(response)) {
        assertThrows(
            ModelException.class, () -> ModelEdits.withResponse(starter, slot, response, catalog));
        continue;
      }
      Model model =
          ModelReader.read(ModelEdits.withResponse(starter, slot, response, catalog), catalog);
      assertEquals(response, model.function(slot.name()).soleCall().orElseThrow().response());
    }
  }

  @Test
  void theNineBuiltInOnesHaveTheirTextbookValues() {
    double x = 0.7;
    double a = 1.3;
    double b = 1.3;
    Map<String, Double> expected =
        Map.of(
            "holling1",
            a * x,
            "monod",
            a * x / (b + x),
            "holling2",
            a * x / (1 + a * b * x),
            "holling3",
            a * x * x / (b * b + x * x),
            "holling4",
            a * x / (b + x + x * x / 5.2),
            "ivlev",
            -a * Math.expm1(-b * x),
            "atan_response",
            2 * a * Math.atan(b * x) / Math.PI,
            "tanh_response",
            a * Math.tanh(b * x),
            "hill",
            a / (1 + Math.pow(b / x, 2.6)));
    assertEquals(List.of(), ResponseCatalog.builtIn().rejected());
    expected.forEach(
        (name, value) ->
            assertEquals(
                value,
                typical(ResponseCatalog.builtIn().find(name).orElseThrow()).value(x),
                1e-14,
                name));
  }

  @Test
  void aPluginKeepsANameThatWasFreeInTheFirstRelease() {
    String xml =
        "<?eclipse version='3.4'?><plugin><extension point='org.trophos.model.responses'><response name='beddington' formula='x/(1 + x)'/><response name='monod' formula='x'/></extension></plugin>";
    ResponseCatalog catalog =
        ResponseCatalog.builtIn()
            .with(
                "org.example",
                xml.getBytes(StandardCharsets.UTF_8),
                new Properties(),
                getClass()::getClassLoader);
    assertEquals("org.example", catalog.find("beddington").orElseThrow().provider());
    assertEquals("org.trophos.responses", catalog.find("monod").orElseThrow().provider());
  }
}
