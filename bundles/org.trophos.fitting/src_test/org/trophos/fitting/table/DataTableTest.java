package org.trophos.fitting.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Omission;
import org.trophos.fitting.Trials;
import org.trophos.math.Cancellation;
import org.trophos.model.file.TextEncoding;

class DataTableTest {
  static FeedingData read(String text, Design design) throws DataException {
    return read(text, design, "", Notation.UNKNOWN);
  }

  static FeedingData read(String text, Design design, String group, Notation mark)
      throws DataException {
    return FeedingData.of(
        DataTable.parse(text.replace("↵", "\n").replace("→", "\t")),
        new Experiment(
            "prey",
            "EATEN",
            group.isEmpty() ? List.of() : List.of(group),
            design,
            design.usualErrors(),
            "1",
            "1",
            mark),
        Cancellation.NEVER);
  }

  static List<Integer> lines(FeedingData data, Omission.Reason reason) {
    return data.omissions().stream()
        .filter(each -> each.reason() == reason)
        .flatMap(each -> each.lines().stream())
        .toList();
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
        "prey,eaten\r1.5,1\r２０００,7.25\r",
        "prey,eaten↵1½,10⁰↵2×10³,7¼",
        "prey;eaten↵15·10⁻¹;10^0↵0,2 x 10^4;725*10**-2",
        "# see \"Trials\" (2019), \"open↵prey,eaten↵1.5,1↵# a,\"b↵2000,7.25↵# c\"",
        "Source, \"Trials\" (2019)↵prey,eaten↵1.5,1↵2000,7.25",
        "prey,eaten↵# cold, wet↵1.5,1 # a \"guess, at best↵2000,7.25",
        "prey eaten↵1.5 1 # 2 died↵2000 7.25",
        "prey,eaten,note↵1.5,1,\"↵2000,7.25,\"",
        "note,prey,eaten↵\",1.5,1↵\",2000,7.25",
        "a,b,prey,eaten↵\",\",1.5,1↵\",\",2000,7.25",
        "a,prey,eaten,b↵\",1.5,1,\"↵\",2000,7.25,12\" tank",
        "a b prey eaten↵x \"y z\" 1.5 1↵\" \" 2000 7.25",
        "note,prey,eaten↵\",\",1.5,1↵\", too\",2000,7.25",
        "prey,eaten,note↵1.5,1,\"↵cold↵\"↵2000,7.25,\"open",
        "#,\"Prey↵kind\",prey,eaten↵1,a,1.5,1↵2,b,2000,7.25"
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
        "prey,eaten↵6,2↵#DIV/0!,1↵7,2|3|not a number",
        "prey,eaten↵6,2↵7,2¹↵8,3|3|footnote",
        "prey,eaten↵5²,2ᵃ↵7,2↵8,3|2|footnote",
        "prey,eaten↵6,2↵7*,2*↵8,3|3|footnote",
        "prey,eaten↵6,2↵1₀,2↵8,3|3|not a number",
        "prey,eaten↵6,2↵①,0↵8,3|3|not a number",
        "prey,eaten↵6,2↵1/2,0↵8,3|3|not a number",
        "prey,eaten↵\",2↵7,2↵8,3|2|quote",
        "prey,eaten,note↵5,1,\"cold↵6,2,↵7,2,12\"↵8,3,|2|down to line 4",
        "site,prey,eaten↵a,5,1↵\"b, upper,6,2↵c,7,2|3|quote",
        "id,prey,eaten↵#1,5,1↵#2,6,2|1|comments"
      })
  void aFaultIsNamedWithItsLine(String text, int line, String words) {
    DataException.Fault fault =
        assertThrows(DataException.class, () -> read(text, Design.DEPLETED)).faults().getFirst();
    assertEquals(line, fault.line(), fault.message());
    assertTrue(fault.message().contains(words), fault.message());
  }

  @ParameterizedTest
  @ValueSource(strings = {"# a", "#a", "  # a", "\"# a\"", "// a", "% a", "## a", "#"})
  void aCommentedRowIsReportedAndNotFitted(String site) throws DataException {
    FeedingData data =
        read(
            "site,prey,eaten↵@,9,9↵a,1,1↵# a remark↵@,8,NA↵a,2,1↵@,7,7".replace("@", site),
            Design.RATE);
    assertArrayEquals(new double[] {1, 2}, data.groups().getFirst().offered());
    assertEquals("prey", data.x());
    assertEquals(List.of("3 rows were skipped as commented out: line 2, 5, 7."), data.warnings());
  }

  @Test
  void noRowAtTheTopIsLostInSilence() throws DataException {
    assertEquals(
        List.of(2, 4),
        read("site,prey,eaten↵a,NA,NA↵# a,1,1↵a,3,↵a,1,1↵a,2,1", Design.RATE).skipped());
    assertEquals(
        List.of(1),
        lines(read("3,20↵prey,eaten↵1,1↵2,1", Design.RATE), Omission.Reason.ABOVE_HEADER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", "\"\"\"\"", "〃", "”", "''", "ditto"})
  void aDittoMarkRepeatsTheCellAbove(String mark) throws DataException {
    List<Trials> groups =
        read(
                "site,prey,eaten↵a,5,1↵@,@,2↵@,9,@↵# b,6,3↵@,@,4↵@,7,5".replace("@", mark),
                Design.RATE,
                "site",
                Notation.UNKNOWN)
            .groups();
    assertEquals(List.of("a", "b"), groups.stream().map(Trials::group).toList());
    assertArrayEquals(new double[] {5, 5, 9}, groups.getFirst().offered());
    assertArrayEquals(new double[] {1, 2, 2}, groups.getFirst().eaten());
    assertArrayEquals(new double[] {6, 7}, groups.getLast().offered());
  }

  @Test
  void aRaisedTenIsAPowerAndSaysSo() throws DataException {
    FeedingData data = read("prey,eaten↵10⁻²,1↵10³,2↵10¹²,3", Design.RATE);
    assertArrayEquals(new double[] {0.01, 1000, 1e12}, data.groups().getFirst().offered());
    assertTrue(data.warnings().getFirst().contains("footnote"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "prey;eaten↵1,350;1↵0,450;2|POINT|2",
        "prey,eaten↵1,1↵2.5,2|COMMA|3",
        "prey;eaten;°C↵1,350;1;12,5↵2,250;2;12,5|POINT|2",
        "prey;eaten↵1.5;1↵2,5;2|POINT|3"
      })
  void aMarkThatTheCellsContradictIsRefused(String text, Notation mark, int line) {
    DataException.Fault fault =
        assertThrows(DataException.class, () -> read(text, Design.RATE, "", mark))
            .faults()
            .getFirst();
    assertEquals(line, fault.line());
    assertTrue(fault.message().contains("that was chosen"), fault.message());
  }

  @ParameterizedTest
  @CsvSource({"POINT,1350", "COMMA,1.35"})
  void aMarkSettlesWhatTheCellsLeaveOpen(Notation mark, double first) throws DataException {
    assertEquals(
        first,
        read("prey→eaten↵1,350→1↵2,250→2", Design.RATE, "", mark).groups().getFirst().offered(0));
  }

  @Test
  void aLongTableIsReadFromTheDiskEachTime(@TempDir Path folder) throws IOException, DataException {
    int rows = 150_000;
    Path file = folder.resolve("long.csv");
    Files.writeString(
        file,
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    i
                        + ";"
                        + (i < 110_000 ? "NA" : i % 7)
                        + ";a remark of some length"
                        + (i == rows - 1 ? "é" : ""))
            .collect(Collectors.joining("\r\n", "prey;eaten;note\r\n", "")),
        StandardCharsets.ISO_8859_1);
    TableText text = TableText.of(file);
    assertTrue(TextEncoding.isGuess(text.charset()));
    DataTable table = new DataTable(text, Cancellation.NEVER);
    Experiment experiment =
        new Experiment(
            "prey", "eaten", List.of(), Design.RATE, Errors.NORMAL, "1", "1", Notation.UNKNOWN);
    FeedingData data = FeedingData.of(table, experiment, Cancellation.NEVER);
    assertArrayEquals(
        IntStream.range(110_000, rows).asDoubleStream().toArray(),
        data.groups().getFirst().offered());
    assertArrayEquals(
        IntStream.range(110_000, rows).mapToDouble(i -> i % 7).toArray(),
        data.groups().getFirst().eaten());
    assertTrue(data.warnings().getFirst().startsWith("110000 rows were skipped for lack"));
    Files.writeString(file, "prey;eaten\n1;1\n2;2");
    assertTrue(
        assertThrows(
                DataException.class, () -> FeedingData.of(table, experiment, Cancellation.NEVER))
            .getMessage()
            .contains("changed"));
  }
}
