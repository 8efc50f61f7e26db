package org.trophos.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.trophos.document.Json;
import org.trophos.document.Page;

/**
 * Keeps hybrid models from an analysis that is not declared for them, so that no theorem has to
 * remember to stand aside.
 */
record Gate(AnalysisType type) implements Contribution {

  private <T> T ask(Analysis analysis, BiFunction<Contribution, Analysis, T> question) {
    if (!analysis.model().isHybrid() || type.is(AnalysisType.Trait.ANY_MODEL)) {
      return question.apply(type.own(), analysis);
    }
    // One that is asked for may vary the very parameters whose values make the model smooth.
    Optional<Analysis> smooth =
        type.is(AnalysisType.Trait.ON_REQUEST) ? Optional.empty() : analysis.smooth();
    return question.apply(
        smooth.isPresent() ? type.own() : type.substitute(), smooth.orElse(analysis));
  }

  @Override
  public Result result(Analysis analysis, Settings settings) {
    return ask(analysis, (contribution, subject) -> contribution.result(subject, settings));
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    return ask(analysis, Contribution::claims);
  }

  @Override
  public List<Doubt> doubts(Analysis analysis) {
    return ask(analysis, Contribution::doubts);
  }

  @Override
  public List<Page> pages(Analysis analysis) {
    return ask(analysis, Contribution::pages);
  }

  @Override
  public Optional<String> status(Analysis analysis) {
    return ask(analysis, Contribution::status);
  }

  @Override
  public void addTo(Json json, Analysis analysis) {
    ask(
        analysis,
        (contribution, subject) -> {
          contribution.addTo(json, subject);
          return json;
        });
  }

  @Override
  public Settings over(Box box, Settings settings) {
    return type.own().over(box, settings);
  }

  @Override
  public Map<String, Supplier<String>> files(Json data) {
    return type.own().files(data);
  }
}
