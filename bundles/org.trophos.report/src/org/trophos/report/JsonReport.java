package org.trophos.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.math.Estimate;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.Conclusion;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.dulac.Dulac;
import org.trophos.theorems.dulac.MonodChemostat;
import org.trophos.theorems.harrison.Harrison;
import org.trophos.theorems.nullcline.Nullcline;
import org.trophos.theorems.routh.Linearisation;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.verdict.Outcome;

/**
 * An analysis as one line of JSON. Keys are a promise: they may be added, never renamed or dropped.
 */
public final class JsonReport {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private JsonReport() {}

  public static String of(String file, Analysis analysis) {
    Model model = analysis.model();
    Conclusion conclusion = analysis.conclusion();
    Node json =
        new Node()
            .put("file", file)
            .put("title", model.title())
            .put("family", model.family().name())
            .put("parameters", model.parameters())
            .put("equilibria", analysis.local(), JsonReport::equilibrium)
            .put("warnings", analysis.equilibria().caveats());
    addTheorems(json, analysis.global());
    analysis
        .predatorFreePlane()
        .ifPresent(plane -> json.put("predator_free_plane", addTheorems(new Node(), plane)));
    MonodChemostat.of(model)
        .ifPresent(
            m ->
                json.put(
                    "monod_chemostat",
                    new Node()
                        .put("M", m.hump())
                        .put("S0_crit", m.criticalInflow())
                        .put("beta_crit", m.criticalBeta())));
    analysis
        .yieldThresholds()
        .ifPresent(
            t ->
                json.put(
                    "thresholds",
                    new Node()
                        .put("lambda_s", t.lambdaS())
                        .put("lambda_x", t.lambdaX())
                        .put("R1", t.r1())));
    json.put(
        "conclusion",
        new Node().put("headline", conclusion.headline()).put("remarks", conclusion.remarks()));
    return GSON.toJson(json.members);
  }

  /** Stands in for a model that could not be analysed, so that each model still has its line. */
  public static String failure(String file, String message) {
    return GSON.toJson(new Node().put("file", file).put("error", message).members);
  }

  public static String of(ResponseCatalog catalog) {
    Function<Response, Node> describe =
        r ->
            new Node()
                .put("name", r.name())
                .put("label", r.label())
                .put("formula", r.expression().toString())
                .put("parameters", r.parameters().stream().map(Parameter::name).toList())
                .put("provider", r.provider());
    return GSON.toJson(new Node().put("responses", catalog.responses(), describe).members);
  }

  private static Node equilibrium(LocalStability local) {
    Node state = new Node();
    local.equilibrium().state().forEach(state::put);
    Optional<Linearisation> linear = local.linearisation();
    return new Node()
        .put("state", state)
        .put("kind", local.equilibrium().kind())
        .put("stability", local.stability())
        .put(
            "eigenvalues",
            linear.map(Linearisation::eigenvalues).orElse(List.of()),
            e -> new Node().put("re", e.re()).put("im", e.im()))
        .put("coefficients", linear.map(Linearisation::coefficients).orElse(List.of()))
        .put("hurwitz", linear.map(Linearisation::minors).orElse(List.of()))
        .put("jacobian", linear.map(Linearisation::jacobian).orElse(List.of()));
  }

  private static Node addTheorems(Node json, GlobalTheorems theorems) {
    Optional<Dulac> dulac = theorems.dulac().details();
    Optional<Harrison> harrison = theorems.harrison().details();
    return json.put(
            "dulac",
            outcome(theorems.dulac().outcome())
                .put(
                    "window",
                    new Node()
                        .put("lower", dulac.map(Dulac::lower))
                        .put("upper", dulac.map(Dulac::upper)))
                .put(
                    "beta",
                    dulac
                        .filter(found -> theorems.dulac().outcome().holds())
                        .map(Dulac::suggestion)))
        .put("huang", outcome(theorems.huang().outcome()))
        .put(
            "harrison",
            outcome(theorems.harrison().outcome())
                .put(
                    "intervals",
                    harrison.map(Harrison::intervals).orElse(List.of()),
                    i -> new Node().put("lower", i.lower()).put("upper", i.upper()))
                .put("basin_level", harrison.flatMap(Harrison::basin).map(Harrison.Basin::level)))
        .put("nullcline", theorems.nullcline().map(JsonReport::nullcline));
  }

  private static Node outcome(Outcome outcome) {
    return new Node()
        .put("verdict", outcome.verdict())
        .put("evidence", outcome.evidence())
        .put("summary", outcome.sentence())
        .put(
            "hypotheses",
            outcome.hypotheses(),
            h ->
                new Node()
                    .put("statement", h.statement())
                    .put("verdict", h.verdict())
                    .put("detail", h.detail())
                    .put("witness", h.witness()));
  }

  private static Node nullcline(Nullcline nullcline) {
    return new Node()
        .put("K", nullcline.plane().capacity())
        .put(
            "extrema",
            nullcline.extrema(),
            e ->
                new Node()
                    .put("x", e.x())
                    .put("F", e.height())
                    .put("kind", e.maximum() ? "max" : "min")
                    .put("omega", e.omega()))
        .put("inflections", nullcline.inflections())
        .put("H_roots", nullcline.stratification().map(Nullcline.Stratification::roots));
  }

  /** A JSON object in the making. */
  private static final class Node {
    private final JsonObject members = new JsonObject();

    Node put(String key, Object value) {
      members.add(key, element(value));
      return this;
    }

    <T> Node put(String key, List<T> items, Function<T, Node> describe) {
      return put(key, items.stream().map(describe).toList());
    }

    private static JsonElement element(@Nullable Object value) {
      return switch (value) {
        case null -> JsonNull.INSTANCE;
        case Node node -> node.members;
        case Double number ->
            Double.isFinite(number) ? new JsonPrimitive(number + 0.0) : JsonNull.INSTANCE;
        case Estimate estimate ->
            estimate.isResolved() ? element(estimate.value()) : JsonNull.INSTANCE;
        case OptionalDouble number -> element(number.orElse(Double.NaN));
        case Optional<?> optional -> optional.map(Node::element).orElse(JsonNull.INSTANCE);
        case Enum<?> word -> new JsonPrimitive(Words.key(word));
        case List<?> items ->
            items.stream()
                .map(Node::element)
                .collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
        default -> GSON.toJsonTree(value);
      };
    }
  }
}
