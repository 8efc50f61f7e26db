package org.trophos.model.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.trophos.api.ResponseFunction;
import org.trophos.api.Term;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Bounds;
import org.trophos.model.Parameter;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;

/** Reads the extension point {@code org.trophos.model.responses}. */
final class ResponseExtensions {
  private static final String POINT = "org.trophos.model.responses";
  private static final String BUILT_IN = "org.trophos.responses";

  private ResponseExtensions() {}

  static ResponseCatalog readInstalled() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return read(registry == null ? ClassPathRegistry.create() : registry);
  }

  static ResponseCatalog read(IExtensionRegistry registry) {
    List<IConfigurationElement> elements =
        Arrays.asList(registry.getConfigurationElementsFor(POINT));
    // A fixed order, so that the same plug-in always loses a contested name.
    elements.sort(
        Comparator.comparing(
            element -> provider(element).equals(BUILT_IN) ? "" : provider(element)));
    Map<String, Response> responses = new LinkedHashMap<>();
    List<String> rejected = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      String name = attribute(element, "name", "");
      try {
        require(!responses.containsKey(name), "the name is already taken");
        responses.put(name, response(name, element));
      } catch (FormulaException
          | CoreException
          | RuntimeException
          | LinkageError
          | StackOverflowError e) {
        String reason = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
        rejected.add(
            "The response "
                + Spelling.quote(name)
                + " from "
                + provider(element)
                + " was set aside: "
                + reason);
      }
    }
    return new ResponseCatalog(List.copyOf(responses.values()), List.copyOf(rejected));
  }

  private static Response response(String name, IConfigurationElement element)
      throws FormulaException, CoreException {
    require(
        Token.isName(name) && !FormulaParser.isReserved(name),
        "it needs a name that formulas can use");
    List<Parameter> parameters =
        Arrays.stream(element.getChildren("parameter")).map(ResponseExtensions::parameter).toList();
    Set<String> declared = new HashSet<>(Set.of(Response.PREY, FormulaParser.PI));
    parameters.forEach(
        p -> require(declared.add(p.name()), "the name " + p.name() + " is used twice"));
    Expr expression = expression(element, parameters);
    expression
        .symbols()
        .forEach(s -> require(declared.contains(s), s + " is not declared as a parameter"));
    require(expression.dependsOn(Response.PREY), "it does not depend on x");
    return new Response(
        name,
        attribute(element, "label", name),
        attribute(element, "description", ""),
        attribute(element, "citation", ""),
        parameters,
        expression,
        provider(element));
  }

  private static Expr expression(IConfigurationElement element, List<Parameter> parameters)
      throws FormulaException, CoreException {
    String formula = attribute(element, "formula", "");
    require(
        formula.isEmpty() != attribute(element, "class", "").isEmpty(),
        "it needs either a formula or a class");
    if (!formula.isEmpty()) {
      return FormulaParser.parse(formula, Scope.symbolic());
    }
    if (element.createExecutableExtension("class") instanceof ResponseFunction function) {
      List<Term> terms = parameters.stream().map(p -> symbol(p.name())).toList();
      return GraphTerm.unwrap(function.define(symbol(Response.PREY), terms));
    }
    throw new IllegalArgumentException("its class does not implement ResponseFunction");
  }

  private static Term symbol(String name) {
    return new GraphTerm(Expr.symbol(name));
  }

  private static Parameter parameter(IConfigurationElement element) {
    String name = attribute(element, "name", "");
    require(
        Token.isName(name) && !FormulaParser.isReserved(name),
        Spelling.quote(name) + " cannot name a parameter");
    boolean positive = Boolean.parseBoolean(attribute(element, "positive", "false"));
    Bounds widest = positive ? Bounds.POSITIVE : Bounds.ANY;
    Bounds bounds =
        new Bounds(
            number(element, "lower", widest.lower()),
            number(element, "upper", widest.upper()),
            positive);
    double typical =
        number(element, "default", Math.min(Math.max(1, bounds.lower()), bounds.upper()));
    require(bounds.contains(typical), "the default of " + name + " is outside its bounds");
    return new Parameter(name, attribute(element, "meaning", ""), bounds, typical);
  }

  private static double number(IConfigurationElement element, String name, double fallback) {
    String text = attribute(element, name, "");
    return text.isEmpty()
        ? fallback
        : Numbers.parse(text)
            .orElseThrow(() -> new IllegalArgumentException(name + " must be a number"));
  }

  private static String attribute(IConfigurationElement element, String name, String fallback) {
    String value = element.getAttribute(name);
    return value == null ? fallback : value.strip();
  }

  private static String provider(IConfigurationElement element) {
    return element.getContributor().getName();
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
