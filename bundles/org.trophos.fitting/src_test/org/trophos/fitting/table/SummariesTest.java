package org.trophos.fitting.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.fitting.Design;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Omission;

class SummariesTest {
  private static final String TABLE =
      "site,prey,eaten,note↵north,5,2,↵north,20,5,cold↵north,30,6,↵north,65,7,↵";

  private static List<Integer> summaries(String text) throws DataException {
    return DataTableTest.lines(DataTableTest.read(text, Design.RATE), Omission.Reason.SUMMARY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total", "TOTAL:", "Grand total", "Sum", "Σ", "Mean", "mean (n = 4)", "Mean ± SD", "Avg.",
        "Median", "SD", "S.E.", "Std. dev.", "n", "Max", "north Total", "Summe", "Mittelwert",
        "Écart-type", "MOYENNE", "Promedio", "Média", "Gemiddelde", "Średnia", "Итого", "合計", "평균"
      })
  void aLabelMarksASummaryInAnyColumn(String label) throws DataException {
    assertEquals(List.of(6), summaries(TABLE + label + ",99,9,"));
    if (!label.startsWith("north")) {
      assertEquals(List.of(6), summaries(TABLE + ",99,9," + label));
      assertEquals(List.of(6), summaries(TABLE + "," + label + ",9,"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,5,2↵a,9,4↵Mean,7,3↵SD,2.8,1.4↵b,5,1↵b,9,2↵Mean,7,1.5↵SD,2.8,0.7|4 5 8 9",
        "a,5,1↵b,5,3↵Mean,5,2↵a,9,2↵b,9,4↵Mean,9,3↵a,20,4↵b,20,6↵Mean,20,5|4 7 10",
        "1,5,1↵2,5,3↵mean,5,9↵1,9,2↵2,9,4↵mean,9,9↵1,20,4↵2,20,6↵mean,20,9|4 7 10",
        "a,5,1↵a,5,3↵a,9,2↵a,9,4↵a,20,4↵a,20,6↵Mean,5,2↵Mean,9,3↵Mean,20,5|8 9 10",
        "NE,5,1↵NE,9,2↵SE,5,2↵SE,9,3↵Total,28,8|6",
        "Mean,5,2↵SD,5,0.3↵Mean,9,4↵SD,9,0.5|3 5",
        "Total,99,9↵a,5,1↵a,9,2|2",
        "a,5,1↵a,9,2↵a,20,4↵Total of site a,99,9|5",
        "a,5,1↵a,9,2↵a,20,4↵,34,7|5",
        "a,5,1↵a,9,2↵a,20,4↵Kokku,34,7↵b,5,2↵b,9,3↵b,20,5↵Kokku,34,10|5 9",
        "NE,5,1↵NE,9,2↵SE,5,2↵SE,9,3|",
        "NE,5,1↵SW,9,2↵NW,5,2↵SE,9,3↵NE,7,1↵SE,8,1|",
        "Max,5,1↵Ann,9,2↵Max,20,4↵Max,30,4↵Ann,40,6|",
        "mean,5,1↵mean,9,2↵mean,20,4|",
        "Mean Creek,5,1↵Mean Creek,9,2↵Elm Creek,5,2↵Elm Creek,9,4|",
        "small,5,1↵average,5,3↵large,5,4↵small,9,2↵average,9,5↵large,9,6↵small,20,3↵average,20,7↵large,20,9|"
      })
  void theUseOfAWordTellsASummaryFromATreatment(String rows, String lines) throws DataException {
    assertEquals(
        lines == null ? "" : lines,
        summaries("site,prey,eaten↵" + rows).stream()
            .map(String::valueOf)
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aRemarkIsNoLabel() throws DataException {
    assertEquals(List.of(), summaries(TABLE + "north,99,9,total darkness"));
  }

  @Test
  void aLabelMayBeAnExtraWord() throws DataException {
    assertEquals(List.of(4), summaries("prey eaten↵5 1↵9 2↵Grand total 14 3"));
  }

  @Test
  void aLastRowThatOnlyAddsUpIsPointedOut() throws DataException {
    FeedingData data = DataTableTest.read("prey,eaten↵1,1↵2,1↵3,2↵6,4", Design.RATE);
    assertEquals(4, data.groups().getFirst().size());
    assertTrue(data.warnings().getFirst().startsWith("Line 5 is the sum"));
  }
}
