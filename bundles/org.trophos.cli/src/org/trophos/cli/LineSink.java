package org.trophos.cli;

import java.io.PrintWriter;
import org.trophos.storage.ResumableTable;
import org.trophos.storage.StorageException;

/** Takes a line with its end, and says whether more are wanted. */
@FunctionalInterface
public interface LineSink {
  boolean accept(String line) throws StorageException;

  static LineSink of(PrintWriter out) {
    return line -> !out.append(line).checkError();
  }

  static LineSink of(ResumableTable table) {
    return line -> {
      table.append(line);
      return true;
    };
  }
}
