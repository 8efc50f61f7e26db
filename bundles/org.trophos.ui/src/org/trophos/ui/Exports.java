package org.trophos.ui;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.trophos.math.Cancellation;
import org.trophos.storage.AtomicFile;

/** Asks where a result is to go, and writes it there. */
public final class Exports {
  private Exports() {}

  /** The proposed name gives the extension. */
  public static void text(String title, String proposal, Supplier<String> content) {
    write(title, proposal, (file, cancellation) -> AtomicFile.write(file, content.get()));
  }

  /** Writes one file, off the UI thread. */
  @FunctionalInterface
  public interface Writer {
    void write(Path file, Cancellation cancellation) throws Exception;
  }

  public static void write(String title, String proposal, Writer writer) {
    String extension = proposal.substring(proposal.lastIndexOf('.'));
    Fields.askFile(SWT.SAVE, title, proposal, "*" + extension)
        .map(
            file ->
                file.getFileName()
                        .toString()
                        .matches("(?is).*(\\.\\p{Alpha}{3,4}|" + Pattern.quote(extension) + ")")
                    ? file
                    : file.resolveSibling(file.getFileName() + extension))
        .ifPresent(
            file ->
                Tasks.run(
                    title,
                    cancellation -> {
                      writer.write(file, cancellation);
                      return file;
                    }));
  }
}
