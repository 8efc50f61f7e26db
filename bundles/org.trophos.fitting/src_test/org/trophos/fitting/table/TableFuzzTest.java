package org.trophos.fitting.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Trials;
import org.trophos.math.Cancellation;

/** The property trophos.fuzz multiplies the number of tables. */
class TableFuzzTest {
  private static final int TABLES = 3000 * Integer.getInteger("trophos.fuzz", 1);
  private static final List<String> PIECES =
      List.of(
          "prey", "eaten", ",", ",", ";", "\t", " ", "|", "\n", "\n", "\r", "\"", "\"", "\"\"", "1",
          "10", "2.5", "3,5", ".", "000", "NA", "#", " # ", "//", "%", "-", "−", "e", "1e999", "^",
          "×10", "³", "⁻", "½", "〃", "Total", "SD", "(", "é", "$", "\\", "\u00a0", "\u200b",
          "\ufeff", "\ud83d", "\n1,1", "\n2;3", "\n4 5", "\na,7,2");
  private static final List<String> NOTES =
      List.of(
          "",
          "cold",
          "\"",
          "\"",
          "12\" tank",
          "\"a@ b\"",
          "\"two\nlines\"",
          "\"so\" so",
          "\"\"",
          "total dark");

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String noise(Random random, int most) {
    return random
        .ints(random.nextInt(most), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  /** A table with remarks, ditto marks and rows that are no trials, and what it should give. */
  private record Sample(String text, List<Double> eaten, List<Integer> omitted) {
    static Sample of(Random random) {
      String separator = pick(random, List.of(",", ";", "\t", "|"));
      StringBuilder text = new StringBuilder(pick(random, List.of("", "Trial 3\n", "# \"a@\"b\n")));
      text.append("site@note@prey@eaten@remark\n");
      List<Double> eaten = new ArrayList<>();
      List<Integer> omitted = new ArrayList<>();
      for (int k = 0, rows = random.nextInt(3, 12); k < rows; k++) {
        String site = pick(random, k < 3 ? List.of("north") : List.of("north", "\"", "# north"));
        double value = random.nextInt(10_000) / 100.0;
        if (site.startsWith("#")) {
          omitted.add((int) text.toString().lines().count() + 1);
        } else {
          eaten.add(value);
        }
        text.append(
                String.join(
                    "@",
                    site,
                    pick(random, NOTES),
                    String.valueOf(1 << k),
                    String.valueOf(value),
                    pick(random, NOTES)))
            .append('\n');
      }
      if (random.nextBoolean()) {
        omitted.add((int) text.toString().lines().count() + 1);
        text.append("Total@@7@7@\n");
      }
      return new Sample(text.toString().replace("@", separator), eaten, omitted);
    }
  }

  private static void assertDataOrLocatedFault(String text, Random random) {
    Experiment experiment =
        new Experiment(
            pick(random, List.of("prey", "1")),
            pick(random, List.of("eaten", "2")),
            pick(random, List.of("", "", "1")).isEmpty() ? List.of() : List.of("1"),
            Design.RATE,
            Errors.NORMAL,
            "1",
            "1",
            Notation.values()[random.nextInt(3)]);
    try {
      for (Trials trials :
          FeedingData.of(DataTable.parse(text), experiment, Cancellation.NEVER).groups()) {
        assertTrue(trials.size() > 1 && trials.largestDensity() > 0);
      }
    } catch (DataException e) {
      int line = e.faults().getFirst().line();
      assertTrue(line >= 1 && line <= Math.max(1, text.lines().count()));
    }
  }

  @Test
  void anyTextGivesDataOrALocatedMessage() {
    Random random = new Random(1);
    for (int k = 0; k < TABLES; k++) {
      String text = (k % 2 == 0 ? "prey,eaten\n" : "") + noise(random, 40);
      assertDoesNotThrow(() -> assertDataOrLocatedFault(text, random), text);
    }
  }

  @Test
  void soDoesADamagedTable() {
    Random random = new Random(2);
    for (int k = 0; k < TABLES; k++) {
      StringBuilder text = new StringBuilder(Sample.of(random).text());
      for (int cut = random.nextInt(4); cut >= 0; cut--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), noise(random, 4));
      }
      assertDoesNotThrow(() -> assertDataOrLocatedFault(text.toString(), random), text.toString());
    }
  }

  @Test
  void everyRowIsFittedOrReportedWhateverItsRemarks() {
    Random random = new Random(3);
    for (int k = 0; k < TABLES; k++) {
      Sample sample = Sample.of(random);
      FeedingData data =
          assertDoesNotThrow(() -> DataTableTest.read(sample.text(), Design.RATE), sample.text());
      assertArrayEquals(
          sample.eaten().stream().mapToDouble(Double::doubleValue).toArray(),
          data.groups().getFirst().eaten(),
          sample.text());
      assertEquals(
          sample.omitted(),
          data.omissions().stream().flatMap(each -> each.lines().stream()).toList(),
          sample.text());
    }
  }
}
