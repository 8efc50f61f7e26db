package org.trophos.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.trophos.math.Lazy;
import org.trophos.model.response.ProductRegistry;
import org.trophos.theorems.Analysis;

/** An analysis as the extension point declares it. Its class is loaded only when it is used. */
public final class AnalysisType {
  private static final String POINT = "org.trophos.report.analyses";
  private static final Lazy<List<AnalysisType>> ALL = new Lazy<>(AnalysisType::read);

  private final IConfigurationElement element;
  private final Lazy<Contribution> contribution = new Lazy<>(this::load);

  private AnalysisType(IConfigurationElement element) {
    this.element = element;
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

  /** The sheets of every analysis, under its key. */
  public static Map<String, List<Sheet>> allSheets(
      Analysis analysis, Map<String, Double> settings) {
    Map<String, List<Sheet>> sheets = new LinkedHashMap<>();
    all().forEach(type -> sheets.put(type.key(), type.contribution().sheets(analysis, settings)));
    return sheets;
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

  /** Whether its words are worth reporting even without a figure. */
  public boolean isVerdict() {
    return Boolean.parseBoolean(element.getAttribute("verdict"));
  }

  public Contribution contribution() {
    return contribution.get();
  }

  private static List<AnalysisType> read() {
    return Arrays.stream(ProductRegistry.get().getConfigurationElementsFor(POINT))
        .map(AnalysisType::new)
        .sorted(Comparator.comparingInt(AnalysisType::rank).thenComparing(AnalysisType::key))
        .toList();
  }

  private int rank() {
    return Integer.parseInt(required("rank"));
  }

  private String required(String attribute) {
    return Objects.requireNonNull(
        element.getAttribute(attribute),
        () -> "An analysis of " + element.getContributor().getName() + " has no " + attribute);
  }

  private Contribution load() {
    if (element.getAttribute("class") == null) {
      return (analysis, settings) -> List.of();
    }
    try {
      return (Contribution) element.createExecutableExtension("class");
    } catch (CoreException e) {
      throw new IllegalStateException(heading() + ": " + e.getMessage(), e);
    }
  }
}
