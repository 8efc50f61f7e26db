package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** This alone runs the library for workbooks as a bundle. */
@ExtendWith(CleanWorkbench.class)
class WorkbookDataTest {
  @TempDir Path folder;

  @AfterEach
  void closeThePreview() {
    DataSteps.dialog("Fit Data").ifPresent(Shell::close);
  }

  @Test
  void aSheetAndItsRowsAreChosenAndPredatorsBringTheirResponses() throws Exception {
    Driver.page().closeAllEditors(false);
    Shell preview =
        DataSteps.preview(
            workbook(
                "prey eaten|1 1|2 2", "prey eaten wasps tank|10 3 1 7|20 5 2 7|30 6 4 8|40 9 1 8"));
    assertEquals(List.of("1", "2"), densities(preview));
    choose(preview, 0, "S2");
    assertEquals(List.of("10", "20", "30", "40"), densities(preview));
    choose(preview, 1, "tank");
    choose(preview, 2, "8");
    assertEquals(List.of("30", "40"), densities(preview));

    TableItem last = DataSteps.within(preview, Table.class).getLast().getItem(12);
    assertEquals("hassell_varley", last.getText());
    assertFalse(last.getChecked());
    DataSteps.within(preview, Combo.class).stream()
        .filter(combo -> (combo.getStyle() & SWT.READ_ONLY) == 0)
        .toList()
        .getLast()
        .setText("wasps");
    Driver.waitUntil(last::getChecked);
  }

  private static void choose(Shell preview, int place, String item) {
    Combo combo = DataSteps.within(preview, Combo.class).get(place);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private static List<String> densities(Shell preview) {
    return DataSteps.cells(DataSteps.within(preview, Table.class).getFirst()).stream()
        .map(row -> row.get(1))
        .toList();
  }

  /** Rows are divided by bars, and cells by spaces. */
  private Path workbook(String first, String second) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S1' r:id='a'/><sheet name='S2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
            "xl/a.xml",
            sheet(first),
            "xl/b.xml",
            sheet(second));
    Path file = folder.resolve("trials.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static String sheet(String rows) {
    return "<sheetData><row>"
        + rows.replaceAll("\\w+", "<c t='str'><v>$0</v></c>").replace("|", "</row><row>")
        + "</row></sheetData>";
  }
}
