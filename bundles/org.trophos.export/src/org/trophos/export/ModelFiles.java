package org.trophos.export;

import java.nio.file.Path;
import org.trophos.flow.Simulation;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.OdeExport;
import org.trophos.model.file.OdeImport;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;

/** Writes a model in the format that a file's name asks for. */
public final class ModelFiles {
  private ModelFiles() {}

  public static void convert(String text, Path target, ResponseCatalog catalog)
      throws ModelException, StorageException {
    boolean toOde = target.toString().matches("(?is).*\\.ode");
    if (toOde == OdeImport.isOde(text)) {
      AtomicFile.write(target, text);
    } else if (toOde) {
      Model model = ModelReader.read(text, catalog);
      double[] start = Simulation.start(model, Cancellation.NEVER);
      AtomicFile.write(target, OdeExport.faithful(model, start, text));
    } else {
      AtomicFile.write(target, OdeImport.toToml(text));
    }
  }
}
