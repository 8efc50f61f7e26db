package org.trophos.fitting.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.document.Json;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Omission;
import org.trophos.fitting.Trials;
import org.trophos.math.Cancellation;

class SelectionTest {
  private static final String TABLE =
      """
      site;temp;prey;eaten
      North;20,0;1;1
      ";20;2;1
      North;25;3;2
      North;25;4;2
      South;20;5;3
      # South;20;6;3
      South;20;7;4
      ;20;8;4
      East;30;9;5
      """;

  private static DataTable where(String conditions) throws DataException {
    return DataTable.parse(TABLE)
        .where(
            Arrays.stream(conditions.split(" "))
                .map(each -> new RowFilter(each.split("=")[0], each.split("=")[1]))
                .toList(),
            Cancellation.NEVER);
  }

  private static FeedingData read(DataTable table, String... groups) throws DataException {
    return FeedingData.of(
        table,
        new Experiment(
            "prey",
            "eaten",
            List.of(groups),
            Design.RATE,
            Errors.NORMAL,
            "1",
            "1",
            Notation.UNKNOWN),
        Cancellation.NEVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SITE=North           | [1.0, 2.0, 3.0, 4.0]
      temp=20.0            | [1.0, 2.0, 5.0, 7.0, 8.0]
      1=North temp=20,0    | [1.0, 2.0]
      site=South 1=East    | [5.0, 7.0, 9.0]
      """)
  void columnsMustAllMatchAndValuesOfOneAreAlternatives(String conditions, String prey)
      throws Exception {
    assertEquals(prey, Arrays.toString(read(where(conditions)).groups().getFirst().offered()));
  }

  @Test
  void onlyTheChosenRowsAreReportedAsSkipped() throws Exception {
    assertEquals(List.of(), read(where("temp=25")).warnings());
    FeedingData south = read(where("site=South"));
    assertEquals(List.of(7), DataTableTest.lines(south, Omission.Reason.COMMENTED_OUT));
    assertTrue(south.doubts().getFirst().startsWith("1 row has an empty cell where site=South"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      site=north           | did you mean 'North'?
      site=North site=Wost | no row has 'Wost' under site
      site=East temp=25    | no row has site=East and temp=25 together
      place=North          | there is no column 'place'
      """)
  void aFilterThatFindsNothingIsRefused(String conditions, String advice) {
    String message = assertThrows(DataException.class, () -> where(conditions)).getMessage();
    assertTrue(message.contains(advice), message);
  }

  @Test
  void anotherSpellingOfTheValueIsPointedOut() throws Exception {
    DataTable table =
        DataTable.parse(TABLE + "north.;20;9;5\n")
            .where(List.of(new RowFilter("site", "North")), Cancellation.NEVER);
    assertEquals(4, table.size());
    assertTrue(table.warnings().getFirst().startsWith("Rows such as line 11, with 'north.'"));
  }

  @Test
  void twoColumnsMakeAGroupOfEachPair() throws Exception {
    FeedingData data = read(DataTable.parse(TABLE.replace("20,0", "20")), "site", "temp");
    assertEquals(
        List.of("North, 20", "North, 25", "South, 20"),
        data.groups().stream().map(Trials::group).toList());
    assertEquals(List.of(9), data.skipped());
  }

  @Test
  void aSelectionIsStoredAndOlderSettingsHaveNone() {
    Selection selection = new Selection("June", List.of(new RowFilter("site", "a=b")));
    assertEquals(selection, Selection.decode(Json.parse(selection.addTo(new Json()).toString())));
    assertEquals(Selection.ALL, Selection.decode(new Json()));
  }

  @Test
  void aDateMayStandForTheSecondNumber() throws Exception {
    DataTable table =
        DataTable.parse("Counts\nday,cells\n2020-03-01,5\n2020-03-02,NA\n2020-03-04,9\n");
    assertEquals(List.of("day", "cells"), table.names());
    assertEquals(3, table.size());
  }
}
