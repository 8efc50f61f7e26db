package org.trophos.checker;

import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;

/** Says which solutions a claim is about, where totals are conserved. */
public final class Levels {
  private static final int DIGITS = 15;

  private Levels() {}

  /**
   * A sentence for each total, after a space. A level stays a formula if it has parameters, which
   * may vary.
   */
  public static String of(Model model) {
    return model.family().structure().totals().stream()
        .map(
            total -> {
              Expr level = model.level(total);
              return " "
                  + total.sum()
                  + " is conserved, and only solutions on which it is "
                  + (level.symbols().isEmpty()
                      ? Numbers.format(model.bind(level).value().value(), DIGITS)
                      : level)
                  + " are meant.";
            })
        .collect(Collectors.joining());
  }

  /** Nothing if its model cannot be read. */
  public static String of(Certificate certificate) {
    try {
      return of(
          ModelReader.read(certificate.model(), ResponseCatalog.EMPTY)
              .varying(certificate.box().names()));
    } catch (ModelException e) {
      return "";
    }
  }
}
