package org.trophos.model.file;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.trophos.math.Op;
import org.trophos.model.Formula;
import org.trophos.model.Model;

/**
 * Says, at the line of a model file that is to blame, why another program cannot take the model.
 */
public final class Refusals {
  private final Model model;
  private final TomlSource source;

  public Refusals(Model model, String toml) throws ModelException {
    this.model = model;
    source = TomlSource.parse(toml);
  }

  /** At the first formula that has such an operation. */
  public ModelException at(Predicate<Op> culprit, String message) {
    List<String> tables =
        List.of(
            ModelReader.PARAMETERS,
            ModelReader.FUNCTIONS,
            ModelReader.EQUATIONS,
            ModelReader.OUTPUTS);
    List<Map<String, Formula>> formulas =
        List.of(model.derived(), model.functions(), model.equations(), model.outputs());
    for (int i = 0; i < tables.size(); i++) {
      for (Map.Entry<String, Formula> entry : formulas.get(i).entrySet()) {
        if (entry.getValue().expression().has(culprit)) {
          return at(source.valueSpan(tables.get(i), entry.getKey()), message);
        }
      }
    }
    return whole(message);
  }

  public ModelException atStartTime(String message) {
    return at(source.valueSpan(ModelReader.START_TIME), message);
  }

  /** At the first event, if there is one. */
  public ModelException whole(String message) {
    return source.tables(TimingReader.EVENTS).stream()
        .findFirst()
        .map(event -> at(event.keySpan(TimingReader.SET), message))
        .orElseGet(() -> new ModelException(message));
  }

  private ModelException at(Span span, String message) {
    return new ModelException(List.of(source.problem(span, message)));
  }
}
