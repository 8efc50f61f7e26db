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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.trophos.api.PredatorResponseFunction;
import org.trophos.api.ResponseFunction;
import org.trophos.api.Term;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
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
  private static final int PATIENCE_SECONDS = 10;
  private static final String BUILT_IN = "org.trophos.responses";

  private ResponseExtensions() {}

  static ResponseCatalog readProduct() {
    return read(ResponseCatalog.EMPTY, ProductRegistry.get());
  }

  static ResponseCatalog read(ResponseCatalog base, IExtensionRegistry registry) {
    List<IConfigurationElement> elements =
        Arrays.asList(registry.getConfigurationElementsFor(ResponseCatalog.POINT));
    // A fixed order, so that the same plug-in always loses a contested name.
    elements.sort(
        Comparator.comparing(
            element -> provider(element).equals(BUILT_IN) ? "" : provider(element)));
    Map<String, Response> responses = new LinkedHashMap<>();
    base.responses().forEach(response -> responses.put(response.name(), response));
    List<String> rejected = new ArrayList<>(base.rejected());
    for (IConfigurationElement element : elements) {
      String name = attribute(element, "name", "");
      try {
        if (responses.containsKey(name) && !yields(responses.get(name))) {
          throw new IllegalArgumentException(
              "the name is already taken by " + responses.get(name).provider());
        }
        responses.put(name, response(name, element));
      } catch (FormulaException | RuntimeException e) {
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

  /** These were built in after the first release, whose plug-ins were free to use their names. */
  private static boolean yields(Response response) {
    return response.provider().equals(BUILT_IN) && response.needsPredator();
  }

  private static Response response(String name, IConfigurationElement element)
      throws FormulaException {
    require(
        Token.isName(name) && !FormulaParser.isReserved(name),
        "it needs a name that formulas can use");
    List<Parameter> parameters =
        Arrays.stream(element.getChildren("parameter")).map(ResponseExtensions::parameter).toList();
    Set<String> declared = new HashSet<>(Set.of(Response.PREY, FormulaParser.PI));
    parameters.forEach(
        p -> require(declared.add(p.name()), "the name " + p.name() + " is used twice"));
    declared.add(Response.PREDATOR);
    Expr expression = expression(element, parameters);
    expression
        .symbols()
        .forEach(s -> require(declared.contains(s), s + " is not declared as a parameter"));
    require(
        !expression.has(op -> op.isSwitch() || op == Op.DELAY),
        "a response cannot have a switch or a delay");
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
      throws FormulaException {
    String formula = attribute(element, "formula", "");
    require(
        formula.isEmpty() != attribute(element, "class", "").isEmpty(),
        "it needs either a formula or a class");
    if (!formula.isEmpty()) {
      return FormulaParser.parse(formula, Scope.symbolic());
    }
    FutureTask<Expr> definition = new FutureTask<>(() -> define(element, parameters));
    // On a thread of its own, a class that never returns cannot hang Trophos.
    Thread.ofPlatform().daemon().name("Defining a response").start(definition);
    try {
      return definition.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new IllegalArgumentException(
          e.getCause() instanceof CoreException refusal
              ? refusal.getMessage()
              : "its class threw " + e.getCause(),
          e);
    } catch (TimeoutException | InterruptedException e) {
      definition.cancel(true);
      throw new IllegalArgumentException(
          "its class gave no answer in " + PATIENCE_SECONDS + " s", e);
    }
  }

  private static Expr define(IConfigurationElement element, List<Parameter> parameters)
      throws CoreException {
    Object instance = element.createExecutableExtension("class");
    List<Term> terms = parameters.stream().map(p -> symbol(p.name())).toList();
    if (instance instanceof PredatorResponseFunction function) {
      if (parameters.stream().anyMatch(p -> p.name().equals(Response.PREDATOR))) {
        throw refusal(element, "y is the density of predators, and cannot name a parameter");
      }
      Expr formula =
          GraphTerm.unwrap(
              function.define(symbol(Response.PREY), symbol(Response.PREDATOR), terms));
      if (!formula.dependsOn(Response.PREDATOR)) {
        throw refusal(
            element, "it does not depend on y, so its class should implement ResponseFunction");
      }
      return formula;
    }
    if (instance instanceof ResponseFunction function) {
      return GraphTerm.unwrap(function.define(symbol(Response.PREY), terms));
    }
    throw refusal(element, "its class does not implement ResponseFunction");
  }

  private static CoreException refusal(IConfigurationElement element, String reason) {
    return new CoreException(new Status(IStatus.ERROR, provider(element), reason));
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
