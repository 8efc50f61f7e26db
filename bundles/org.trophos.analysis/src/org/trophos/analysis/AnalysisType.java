package org.trophos.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.trophos.document.Words;
import org.trophos.math.Lazy;
import org.trophos.model.response.ProductRegistry;

/** An analysis as the extension point declares it. Its class is loaded only when it is used. */
public final class AnalysisType {
  private static final String POINT = "org.trophos.analysis.analyses";
  private static final Lazy<List<AnalysisType>> ALL =
      new Lazy<>(
          () ->
              ProductRegistry.ranked(POINT).stream()
                  .filter(element -> element.getName().equals("analysis"))
                  .map(AnalysisType::new)
                  .toList());

  private final IConfigurationElement element;
  private final Lazy<Contribution> contribution;
  private final Lazy<Contribution> substitute = new Lazy<>(this::findSubstitute);
  private final Contribution gate = new Gate(this);

  /** The schema explains each. */
  public enum Trait {
    SUMMARY,
    VERDICT,
    ON_REQUEST,
    USUAL_PLOT,
    INDEPENDENT,
    CRITERION,
    ANY_MODEL
  }

  private AnalysisType(IConfigurationElement element) {
    this.element = element;
    contribution = new Lazy<>(() -> ProductRegistry.create(element, Contribution.class));
  }

  /** In the order in which they are shown. */
  public static List<AnalysisType> all() {
    return ALL.get();
  }

  /** A saved analysis may hold a key that this product lacks. */
  public static Optional<AnalysisType> of(String key) {
    return all().stream().filter(type -> type.key().equals(key)).findFirst();
  }

  /** A key that is not known stands for itself. */
  public static String headingOf(String key) {
    return of(key).map(AnalysisType::heading).orElse(key);
  }

  /** Those that {@code analyze} runs, and whose claims make the Conclusion. */
  public static List<AnalysisType> routine() {
    return all().stream().filter(type -> !type.is(Trait.ON_REQUEST)).toList();
  }

  /**
   * Those contributions that also have some further ability, and must see to hybrid models in it.
   * This loads them all.
   */
  public static <T> List<T> contributing(Class<T> ability) {
    return all().stream()
        .map(AnalysisType::own)
        .filter(ability::isInstance)
        .map(ability::cast)
        .toList();
  }

  /** The result of every analysis, under its key. */
  public static Map<String, Result> allResults(Analysis analysis, Settings settings) {
    Map<String, Result> results = new LinkedHashMap<>();
    all().forEach(type -> results.put(type.key(), type.contribution().result(analysis, settings)));
    return results;
  }

  public String key() {
    return required("key");
  }

  public String heading() {
    return required("heading");
  }

  public String explanation() {
    return Objects.requireNonNullElse(element.getValue(), "").strip().replaceAll("\\s+", " ");
  }

  /** The id of its view, if it has one. */
  public Optional<String> view() {
    return Optional.ofNullable(element.getAttribute("view"));
  }

  /** The page of the workbench that has its view. */
  public String page() {
    return Objects.requireNonNullElse(element.getAttribute("page"), "theorems");
  }

  public boolean is(Trait trait) {
    return words("traits").contains(Words.key(trait));
  }

  /** Keys of its JSON that a comparison of saved analyses leaves out. */
  public List<String> workings() {
    return words("workings");
  }

  /** It asks the declared class only about the models for which that is declared. */
  public Contribution contribution() {
    return gate;
  }

  Contribution own() {
    return contribution.get();
  }

  /** What speaks in its place about a hybrid model. */
  Contribution substitute() {
    return substitute.get();
  }

  private Contribution findSubstitute() {
    return ProductRegistry.ranked(POINT).stream()
        .filter(
            other ->
                other.getName().equals("substitute") && key().equals(other.getAttribute("for")))
        .map(other -> ProductRegistry.create(other, Contribution.class))
        .findFirst()
        .orElseGet(() -> new Abstention(this));
  }

  private List<String> words(String attribute) {
    return Stream.ofNullable(element.getAttribute(attribute))
        .flatMap(text -> Arrays.stream(text.split(" ")))
        .toList();
  }

  private String required(String attribute) {
    return Objects.requireNonNull(
        element.getAttribute(attribute),
        () -> "An analysis of " + element.getContributor().getName() + " has no " + attribute);
  }
}
