package org.trophos.fitting.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.math.Cancellation;

/** The workbooks are written here as ECMA-376 lays them out. */
class WorkbookTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String NOTES = row(1, text("A", "Counted in"), number("B", "2020"));
  private static final String HEADER = row(1, text("A", "prey"), text("B", "eaten"));
  private static final String ROWS =
      row(2, number("A", "1.125"), number("B", "2")) + row(3, number("A", "3"), number("B", "4"));

  @TempDir Path folder;
  private final Map<String, String> parts = new LinkedHashMap<>();
  private String properties = "";

  private static String row(int number, String... cells) {
    return "<row r='"
        + number
        + "'>"
        + String.join("", cells).replace("@", String.valueOf(number))
        + "</row>";
  }

  private static String cell(String column, String attributes, String content) {
    return "<c r='" + column + "@' " + attributes + ">" + content + "</c>";
  }

  private static String number(String column, String value) {
    return cell(column, "", "<v>" + value + "</v>");
  }

  private static String text(String column, String value) {
    return cell(column, "t='inlineStr'", "<is><t>" + value + "</t></is>");
  }

  /** The sheets are called S1, S2 and so on. */
  private Path workbook(String... sheets) throws IOException {
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int k = 1; k <= sheets.length; k++) {
      list.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + k));
      links.append("<Relationship Id='r#' Target='s#.xml'/>".replace("#", "" + k));
      parts.put(
          "xl/s" + k + ".xml",
          "<worksheet><sheetData>" + sheets[k - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='"
            + MAIN
            + "' xmlns:r='"
            + RELATIONS
            + "'>"
            + properties
            + "<sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "[Content_Types].xml",
        Stream.of("sharedStrings", "styles")
            .filter(name -> parts.containsKey("xl/" + name + ".xml"))
            .map(
                name ->
                    "<Override PartName='/xl/#.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.#+xml'/>"
                        .replace("#", name))
            .collect(Collectors.joining("", "<Types>", "</Types>")));
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static DataTable open(Path file, String sheet) throws Exception {
    return TableFile.open(file, new Selection(sheet, List.of()), Cancellation.NEVER);
  }

  private static FeedingData trials(Path file, Notation mark) throws Exception {
    return FeedingData.of(
        open(file, ""),
        new Experiment("prey", "eaten", List.of(), Design.RATE, Errors.NORMAL, "1", "1", mark),
        Cancellation.NEVER);
  }

  private static void assertRefused(String message, Executable reading) {
    String actual = assertThrows(DataException.class, reading).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void everyKindOfCellIsReadAsItsCsvHasIt() throws Exception {
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>Süd</t></si><si><r><t>a \"b\"</t></r><r><t>&#10;c</t></r></si></sst>");
    DataTable table =
        open(
            workbook(
                HEADER
                    + row(
                        2,
                        number("A", "0.10000000000000001"),
                        number("B", "1.5E-7"),
                        cell("D", "t='s'", "<v>0</v>"))
                    + row(3)
                    + row(
                        5,
                        number("A", "20000000"),
                        cell("B", "", "<f>A2*3</f><v>0.3</v>"),
                        cell("C", "t='b'", "<v>1</v>"),
                        cell("D", "t='s'", "<v>1</v>"))
                    + row(
                        6,
                        number("A", "4"),
                        cell("B", "t='e'", "<f>NA()</f><v>#N/A</v>"),
                        cell("C", "t='str'", "<f>IF(1,\"\")</f><v></v>"),
                        text("D", "7"))),
            "");
    assertEquals(
        List.of(
            new Row(2, List.of("0.1", "1.5e-7", "", "Süd")),
            new Row(5, List.of("20000000", "0.3", "TRUE", "a \"b\" c")),
            new Row(6, List.of("4", "#N/A", "", "7"))),
        table.top());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      14  |                    | false | 43891    | 2020-03-01
      14  |                    | true  | 42429    | 2020-03-01
      14  |                    | false | 59       | 1900-02-28
      22  |                    | false | 43891.75 | 2020-03-01 18:00:00
      20  |                    | false | 0.0625   | 01:30:00
      164 | [h]:mm             | false | 1.5      | 36:00:00
      164 | [$-407]DD.MM.YY    | false | 36585    | 2000-02-29
      164 | 0.0 &quot;days&quot; | false | 2.5    | 2.5
      164 | [Red]0.00E+00      | false | 2.5      | 2.5
      164 | General            | false | 2.5      | 2.5
      9   |                    | false | 0.25     | 0.25
      """)
  void aDateIsToldByItsFormat(
      int id, String format, boolean from1904, String stored, String expected) throws Exception {
    properties = "<workbookPr date1904='" + from1904 + "'/>";
    parts.put(
        "xl/styles.xml",
        "<styleSheet>"
            + (format == null ? "" : "<numFmt numFmtId='164' formatCode='" + format + "'/>")
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='"
            + id
            + "'/></cellXfs></styleSheet>");
    DataTable table =
        open(
            workbook(
                HEADER + row(2, cell("A", "s='1'", "<v>" + stored + "</v>"), number("B", "7"))),
            "");
    assertEquals(List.of(expected, "7"), table.top().getFirst().cells());
  }

  @Test
  void aSheetIsChosenByNameOrNumberOrForHavingATable() throws Exception {
    Path file = workbook(NOTES, HEADER + ROWS, HEADER + row(2, number("A", "8"), number("B", "9")));
    assertEquals("S2", open(file, "").selection().sheet());
    assertEquals(List.of("S1", "S2", "S3"), open(file, "").sheets());
    assertEquals(List.of("8", "9"), open(file, "s3").top().getFirst().cells());
    assertEquals("S3", open(file, "3").selection().sheet());
    assertRefused("'S1' holds no table", () -> open(file, "S1"));
    assertRefused("use one of S1, S2, S3", () -> open(file, "June"));
  }

  @Test
  void aCellWithoutANumberIsRefusedAtItsRow() throws Exception {
    Path error =
        workbook(HEADER + ROWS + row(9, number("A", "5"), cell("B", "t='e'", "<v>#DIV/0!</v>")));
    assertRefused("line 9: '#DIV/0!' under eaten", () -> trials(error, Notation.UNKNOWN));
    Path formula =
        workbook(HEADER + ROWS + row(4, number("A", "5"), cell("B", "", "<f>A4</f><v/>")));
    assertRefused(
        "line 4: '=A4' under eaten is a formula without its value",
        () -> trials(formula, Notation.UNKNOWN));
    Path zero =
        workbook(HEADER + ROWS + row(4, number("A", "5"), cell("B", "", "<f>A4</f><v>0</v>")));
    assertTrue(trials(zero, Notation.UNKNOWN).warnings().getFirst().startsWith("Every formula"));
  }

  @Test
  void theirPointIsNeverTakenForAThousandsMark() throws Exception {
    assertEquals(
        1.125, trials(workbook(HEADER + ROWS), Notation.UNKNOWN).groups().getFirst().offered(0));
    Path mixed = workbook(HEADER + ROWS + row(4, number("A", "5"), text("B", "2,5")));
    for (Notation mark : Notation.values()) {
      assertThrows(DataException.class, () -> trials(mixed, mark));
    }
  }

  @Test
  void whatUnpacksToTooMuchIsRefused() throws Exception {
    parts.put("xl/padding.xml", " ".repeat(100_000_001));
    Path file = workbook(HEADER + ROWS);
    assertRefused("unpacks to more than 100 MB", () -> open(file, ""));
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() throws Exception {
    Path broken = workbook(HEADER + ROWS + "<row r='4'><c");
    assertRefused("line 4: the workbook is damaged", () -> open(broken, ""));
    Files.write(broken, Arrays.copyOf(Files.readAllBytes(broken), 200));
    assertRefused("damaged", () -> open(broken, ""));
    Files.write(broken, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
    assertRefused("old .xls workbook", () -> open(broken, ""));
    Files.writeString(broken, "1,2\n3,4\n");
    assertEquals(2, open(broken, "").size());
    assertRefused("has no sheets", () -> open(broken, "S1"));
  }
}
