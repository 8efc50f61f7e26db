package org.trophos.analysis;

import org.trophos.document.Json;
import org.trophos.document.Words;
import org.trophos.model.Event;
import org.trophos.model.Model;

/** An analysis as JSON. Keys are a promise: they may be added, never renamed or dropped. */
public final class JsonReport {

  private JsonReport() {}

  public static Json of(String file, Analysis analysis) {
    Model model = analysis.model();
    Json equations = new Json();
    model.equations().forEach((name, formula) -> equations.put(name, formula.text()));
    Json functions = new Json();
    model.functions().forEach((name, formula) -> functions.put(name, formula.text()));
    Json json =
        new Json()
            .put("file", file)
            .put("title", model.title())
            .put("family", model.family().name())
            .put("parameters", model.parameters())
            .put("functions", functions)
            .put("equations", equations);
    model
        .derived()
        .forEach((name, formula) -> json.within("derived_parameters").put(name, formula.text()));
    if (model.isHybrid()) {
      json.put("departures", model.timing().departures().stream().map(Words::key).toList())
          .put("events", model.timing().events(), Event::toString);
    }
    AnalysisType.routine().forEach(type -> type.contribution().addTo(json, analysis));
    return json;
  }

  /** Stands in for a model that could not be analysed, so that each model still has its line. */
  public static Json failure(String file, String message) {
    return new Json().put("file", file).put("error", message);
  }
}
