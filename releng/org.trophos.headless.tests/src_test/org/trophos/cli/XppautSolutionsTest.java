package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XppautSolutionsTest {
  @TempDir Path folder;

  private static double[] numbers(String row, String separator) {
    return Stream.of(row.split(separator)).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * The last rows are closed forms. XPPAUT 6.11b gives the same, to the error of its steps. A tilde
   * ends a line.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 4          | x'=f(t)~f(t)=2*t
          2 2          | x'=delay(x,1)~init x=1~@ delay=2
          2 3.5        | x'=delay(x,1)~x(0)=1~@ delay=2
          2 7.5        | x'=delay(x,1)~x(0)=1~init x=3~@ delay=2
          2 2.6666667  | x'=delay(x,1)~x(0)=1+t~@ delay=2
          2 3          | x'=delay(x,1)~par a=2~x(0)=a~@ delay=2
          7 6.6666667  | x'=delay(x,1)~x(0)=t~@ delay=2,t0=5
          2 2 4        | x[1..2]'=delay(x[j],1)~x[1..2](0)=[j]~@ delay=2
          2 5 4        | x'=1~x(0)=3~aux a=delay(x,1)~@ delay=2
          2 0.6 5      | x'=1~y'=0~global 1 x-.7 {x=0;y=x+5}
          2 -7.7 1.4   | x'=1~y'=0~f=2*x~global 1 x-.7 {x=-9;y=f}
          2 2 1 3      | x'=1~y'=0~par p=1~global 1 x-.7 {p=3;y=p}
          2 6.6 2      | x'=a~par p=1~!a=2*p~global 1 t-.7 {p=2}
          2 2 3        | x'=1~y'=0~global 1 {x - .7} {y=1;out_put=0}~global 1 x-.7 {y=y+2}
          2 2 1        | x'=1~y'=0~global -1 .7-x {y=y+1}~global -1 x-.7 {y=9}
          2 2 0        | x'=1~y'=0~global 1 t {y=1}~global 1 x {y=1}
          2 2          | par floor=2~x'=floor*flr(t)
          """)
  void aFileAndItsTranslationsHaveXppautsSolution(String last, String lines) throws IOException {
    String ode =
        Files.writeString(folder.resolve("m.ode"), lines.replace('~', '\n') + "\ndone\n")
            .toString();
    String toml = folder.resolve("m.toml").toString();
    String again = folder.resolve("again.ode").toString();
    Run.of("convert", ode, toml);
    Run.of("convert", toml, again);
    for (String file : List.of(ode, toml, again)) {
      Run run = Run.of("simulate", file, "--until", last.split(" ")[0], "--every", "1");
      assertEquals(0, run.status(), run.err());
      assertArrayEquals(
          numbers(last, " "), numbers(run.out().lines().toList().getLast(), ","), 1e-6, file);
    }
  }

  @Test
  void anEventThatXppautCannotLocateIsRefusedWithItsLine() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.toml"),
            """
            format = 1
            family = "custom"
            [equations]
            x = "1"
            [[events]]
            when = "x > 1 and mod(t, 2) > 1"
            set = {x = "x/2"}
            """);
    Run run = Run.of("convert", model.toString(), folder.resolve("m.ode").toString());
    assertEquals(2, run.status());
    assertTrue(run.err().contains("m.toml:6: XPPAUT cannot locate"), run.err());
    assertFalse(Files.exists(folder.resolve("m.ode")));
  }
}
