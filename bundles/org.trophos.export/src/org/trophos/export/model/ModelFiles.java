package org.trophos.export.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.trophos.flow.Simulation;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelFormat;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.OdeExport;
import org.trophos.model.file.Refusals;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;

/** Writes a model in the format that a file's name asks for. */
public final class ModelFiles {
  /** How long a script runs, unless it is told. */
  private static final double DURATION = 100;

  /** What a model can be written as. */
  public enum Target {
    TOML("toml"),
    XPPAUT("ode"),
    SBML("xml|sbml"),
    R("r"),
    PYTHON("py");

    private final String extensions;

    Target(String extensions) {
      this.extensions = extensions;
    }

    /** By the end of a file's name. */
    public static Optional<Target> of(String file) {
      return Stream.of(values())
          .filter(target -> file.matches("(?is).*\\.(" + target.extensions + ")"))
          .findFirst();
    }

    public boolean isScript() {
      return this == R || this == PYTHON;
    }
  }

  private ModelFiles() {}

  /**
   * Writes nothing if the target cannot do what the model does.
   *
   * @param until the time at which a script's run ends
   */
  public static void convert(
      String text,
      Target target,
      Path file,
      OptionalDouble until,
      ResponseCatalog catalog,
      Cancellation cancellation)
      throws ModelException, StorageException {
    ModelFormat format = ModelFormat.of(text);
    if (target == Target.TOML) {
      AtomicFile.write(file, ModelFormat.toToml(text));
    } else if (target == Target.XPPAUT && format == ModelFormat.XPPAUT) {
      AtomicFile.write(file, text);
    } else if (target == Target.SBML && format == ModelFormat.SBML) {
      AtomicFile.write(
          file, text.replaceFirst("\\A\\s*(<\\?xml[^>]*encoding\\s*=\\s*[\"'])[^\"']*", "$1UTF-8"));
    } else {
      String toml = ModelFormat.toToml(text);
      try {
        AtomicFile.write(file, written(toml, target, until, catalog, cancellation));
      } catch (ModelException e) {
        throw ModelFormat.placed(e, text);
      }
    }
  }

  private static String written(
      String toml,
      Target target,
      OptionalDouble until,
      ResponseCatalog catalog,
      Cancellation cancellation)
      throws ModelException {
    Model model = ModelReader.read(toml, catalog);
    double[] start = Simulation.start(model, cancellation);
    if (target == Target.XPPAUT) {
      return OdeExport.faithful(model, start, toml);
    }
    Outline outline = new Outline(model, start);
    Refusals refusals = new Refusals(model, toml);
    if (target == Target.SBML) {
      return SbmlExport.of(outline, refusals);
    }
    Rehearsal run =
        new Rehearsal(
            outline, until.orElse(model.timing().start() + DURATION), refusals, cancellation);
    return target == Target.R
        ? RScript.of(outline, run, refusals)
        : PythonScript.of(outline, run, refusals);
  }
}
