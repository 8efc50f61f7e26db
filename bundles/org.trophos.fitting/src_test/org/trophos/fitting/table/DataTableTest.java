package org.trophos.fitting.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.fitting.Design;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Trials;

class DataTableTest {
  private static FeedingData read(String text, Design design) throws DataException {
    return FeedingData.of(
        DataTable.parse(text.replace("↵", "\n").replace("→", "\t")),
        new Experiment("prey", "EATEN", "", design, design.usualErrors(), "1", "1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prey,eaten↵1.5,1↵2000,7.25↵",
        "Trial 3, July↵↵prey,eaten↵1.5,1↵,↵2000,7.25",
        "prey;eaten↵1,5;1↵2.000;7,25↵;",
        "Tank,3,20↵prey,eaten,note↵1.5,1,a↵2000,7.25,b",
        "sep=;↵prey;eaten↵1,5;1↵2 000;7,25",
        "prey→eaten→note↵1,5→1→a, b↵2000→7,25→",
        "  prey   eaten↵ 1.5   1↵2e3 7.25",
        "prey eaten↵1,5 1↵2000 7,25",
        "\"prey\" \"eaten\"↵\"1\" 1.5 1↵\"2\" 2000 7.25",
        "note,Prey,eaten↵\"two↵lines\",\"1.5\",1↵x,\"2,000\",7.25",
        "prey,eaten↵(per ml),(per h)↵1.5,1↵prey,eaten↵2000,7.25↵The end",
        "# made up↵# prey eaten↵1.5 1↵# 3 4↵2000 7.25",
        "prey,eaten\r1.5,1\r２０００,7.25\r"
      })
  void everySpellingGivesTheSameNumbers(String text) throws DataException {
    Trials trials = read(text, Design.RATE).groups().getFirst();
    assertArrayEquals(new double[] {1.5, 2000}, trials.offered());
    assertArrayEquals(new double[] {1, 7.25}, trials.eaten());
  }

  @Test
  void skippedRowsAreNamed() throws DataException {
    assertEquals(
        List.of(2, 5, 6), read("prey,eaten↵3,NA↵1,1↵↵4,↵n/a,2↵2,1", Design.RATE).skipped());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "prey,eaten↵5,1↵5,6|3|more prey were eaten",
        "prey,eaten↵5,1↵↵-5,0|4|negative",
        "prey,eaten↵5,1↵5,1O↵6,1|3|not a number",
        "prey→eaten↵1,500→1↵2,000→2|2|thousands",
        "prey,eaten↵1,5,1↵2,5,2|2|decimal commas",
        "prey,eaten↵5,1↵6,2↵\"7,3↵8,4|4|quote",
        "pray,eaten↵5,1↵6,2|1|did you mean",
        "prey,eaten,prey↵5,1,1↵6,2,2|1|both called",
        "prey,eaten|1|no row",
        "prey,eaten↵about 5,1↵6,2↵7,2|2|not a number",
        "prey,eaten↵6,2↵#DIV/0!,1↵7,2|3|not a number"
      })
  void aFaultIsNamedWithItsLine(String text, int line, String words) {
    DataException.Fault fault =
        assertThrows(DataException.class, () -> read(text, Design.DEPLETED)).faults().getFirst();
    assertEquals(line, fault.line(), fault.message());
    assertTrue(fault.message().contains(words), fault.message());
  }

  @Test
  void anyTextGivesDataOrALocatedMessage() {
    Random random = new Random(1);
    List<String> pieces =
        List.of(
            "prey", "eaten", ",", ";", "\t", " ", "\n", "\n", "\"", "1", "2.5", "3,5", "NA", "#",
            "-", "1e999", "\r", "\n1,1", "é");
    for (int trial = 0; trial < 3000; trial++) {
      String text =
          (trial % 2 == 0 ? "prey,eaten\n" : "")
              + random
                  .ints(random.nextInt(30), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining());
      try {
        assertTrue(read(text, Design.RATE).groups().getFirst().size() > 1);
      } catch (DataException e) {
        assertTrue(e.faults().getFirst().line() <= Math.max(1, text.lines().count()), text);
      }
    }
  }
}
