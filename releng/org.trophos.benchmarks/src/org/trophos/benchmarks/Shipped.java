package org.trophos.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;

/** The examples that the benchmarks work on. */
final class Shipped {
  private Shipped() {}

  static String text(String example) throws IOException, ModelException {
    return ModelReader.load(
        Path.of(System.getProperty("trophos.root"), "examples", example + ".toml"));
  }

  static Model read(String text) throws ModelException {
    return ModelReader.read(text, ResponseCatalog.builtIn());
  }
}
