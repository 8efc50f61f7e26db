package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.math.expr.Expr;
import org.trophos.model.Model;
import org.trophos.model.response.ResponseCatalog;

class LargeModelsTest {
  private static final String HEAD = "format = 1\nfamily = \"custom\"\n";

  private static Model read(String text) throws ModelException {
    return ModelReader.read(text, ResponseCatalog.EMPTY);
  }

  private static List<Problem> faults(String text) {
    return assertThrows(ModelException.class, () -> read(text)).problems();
  }

  /** In both languages, by name and by call. In the link, @ is the function before. */
  private static List<String> chains(String link, int length) {
    String toml = HEAD + "[functions]\nf0 = \"x\"\n%s[equations]\nx = \"f" + length + "\"\n";
    return List.of(
        toml.formatted(links("f%s = \"%s\"\n", link, "", length)),
        toml.formatted(links("f%s = \"%s\"\n", link, "(x)", length)),
        "f0=x\n" + links("f%s=%s\n", link, "", length) + "x'=f" + length,
        "f0(x)=x\n" + links("f%s(x)=%s\n", link, "(x)", length) + "x'=f" + length + "(x)");
  }

  private static String links(String line, String link, String call, int length) {
    return IntStream.range(0, length)
        .mapToObj(k -> line.formatted(k + 1, link.replace("@", "f" + k + call)))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"@+x|1,000,000 nodes", "@*@|100,000 nodes"})
  void aChainThatExpandsTooFarIsRefusedOnceAtALink(String link, String limit) {
    for (String text : chains(link, 5000)) {
      List<Problem> faults = faults(text);
      assertEquals(1, faults.size());
      assertTrue(faults.getFirst().message().contains(limit), faults.toString());
      assertTrue(
          text.startsWith("f", text.lastIndexOf('\n', faults.getFirst().span().offset()) + 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"@,5000,2", "@+x,300,602"})
  void aChainWithinTheLimitsIsRead(String link, int length, double rate) throws Exception {
    for (String text : chains(link, length)) {
      Expr value = read(text).vectorField().rate("x").substitute("x", Expr.constant(2));
      assertEquals(rate, value.value().value());
    }
  }

  @Test
  void faultsKeepTheirLinesAfterThousandsOfComments() {
    String text = HEAD + "# note\n\n".repeat(5000) + "[equations]\nx = \"1\"\n";
    assertEquals(10_005, faults(text + "y = \"z\"").getFirst().line());
    Problem twice = faults(text + "x = \"2\"").getFirst();
    assertEquals(10_005, twice.line());
    assertTrue(twice.message().contains("line 10004,"), twice.message());
  }

  @Test
  void whatLooksLikeCommentsInATextIsKept() throws Exception {
    for (String quotes : List.of("\"\"\"", "'''")) {
      String title = "a \"# b\n# c\n\n\n# d'";
      String text = "# " + quotes + "\ntitle = " + quotes + title + quotes + "\n#\n#\n" + HEAD;
      assertEquals(title, read(text + "[equations]\nx = \"1\"").title());
    }
  }

  @Test
  void aFaultOnWhichTheTomlLibraryFailsHasItsLine() {
    String text =
        HEAD
            + "parameters = {'a' =,}\n[functions]\nq = 'x'\n[equatio(ns]\nx = \"q\"\n[ranges]\nx = [\n\n-1, inf]\n";
    assertEquals(3, faults(text).getFirst().line());
  }

  @Test
  void aLongFileOfAnotherKindIsRefusedAtItsFirstLine() {
    assertEquals(1, faults("0.5,12\n".repeat(100_000)).getFirst().line());
  }
}
