package org.trophos.fitting.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trophos.cli.BadInputException;
import org.trophos.cli.ModelOptions;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.RowFilter;
import org.trophos.fitting.table.Selection;
import org.trophos.fitting.table.TableFile;
import org.trophos.math.Cancellation;
import org.trophos.model.formula.Spelling;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Option;

/** Which part of a file of data is read, for every command that reads one. */
public final class TableOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of an .xlsx workbook; by default the first with a table.")
  private String sheet = "";

  @Option(
      names = "--where",
      paramLabel = "COL=VALUE",
      description = "Keeps only the rows with this value. May be repeated.")
  private List<String> conditions = new ArrayList<>();

  /** Makes something of a table. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(DataTable table) throws DataException;
  }

  public Selection selection() throws BadInputException {
    List<RowFilter> filters = new ArrayList<>();
    for (String condition : conditions) {
      int sign = condition.indexOf('=');
      String column = condition.substring(0, Math.max(sign, 0)).strip();
      if (column.isEmpty() || column.matches(".*[!<>]")) {
        throw new BadInputException(
            "trophos: --where takes COL=VALUE, as in --where site=North, not "
                + Spelling.quote(condition));
      }
      filters.add(new RowFilter(column, condition.substring(sign + 1).strip()));
    }
    return new Selection(sheet, filters);
  }

  /** Gives the chosen rows to a reader. Faults, its own too, are reported with file and line. */
  public <T> T read(String file, PrintWriter notes, Reader<T> reader)
      throws BadInputException, StorageException {
    try {
      DataTable table = TableFile.open(Path.of(file), selection(), Cancellation.NEVER);
      ModelOptions.noteGuess(file, table.charset(), notes);
      if (sheet.isEmpty() && table.sheets().size() > 1) {
        notes.println(
            file
                + ": note: the sheet "
                + Spelling.quote(table.selection().sheet())
                + " was read; --sheet chooses among "
                + String.join(", ", table.sheets()));
      }
      return reader.read(table);
    } catch (DataException e) {
      throw new BadInputException(
          e.faults().stream()
              .map(fault -> file + ":" + fault.line() + ": " + fault.message())
              .collect(Collectors.joining("\n")));
    } catch (IOException e) {
      throw StorageException.reading(file, e);
    }
  }
}
