package org.trophos.checker;

import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Exclusion;
import org.trophos.checker.web.Extinction;
import org.trophos.checker.web.Fence;
import org.trophos.checker.web.Finding;
import org.trophos.checker.web.Lift;
import org.trophos.checker.web.Lyapunov;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Obstruction;
import org.trophos.checker.web.Repulsion;
import org.trophos.checker.web.Volterra;
import org.trophos.document.Json;
import org.trophos.document.Words;

/**
 * The moves of a proof about a web, as stored. Every number means the decimal that is written, and
 * the checker finds the laws for itself.
 *
 * <p>{@code findings} is what the replay must give: some of bounded, persistent, not-persistent,
 * stable and not-stable. {@code attractors} is their number, or null if they are not all known.
 * {@code moves} are in order, each with its kind under {@code move}:
 *
 * <ul>
 *   <li>bound: {@code weights}, {@code level} and {@code decay}.
 *   <li>extinction, persistence: {@code population} or {@code populations}; {@code logs}, {@code
 *       centre}, and {@code terms}, each a {@code coefficient} and {@code powers} of the variables
 *       less their centres.
 *   <li>lyapunov: {@code near}, a state close to the equilibrium; {@code volterra}; and {@code
 *       terms}, in x − x*.
 *   <li>volterra, exclusion: {@code near} and {@code multipliers}. Volterra's are for the first
 *       variable of each group whose weights the equations tie together.
 *   <li>lift: the keys of a portrait ({@link PortraitCodec}), without its two counts.
 *   <li>obstruction: none, for the checker encloses the equilibria.
 * </ul>
 */
final class WebCodec {
  private WebCodec() {}

  static Json encode(Certificate.Account account) {
    return new Json()
        .put("findings", account.findings().stream().sorted().map(Words::key).toList())
        .put("attractors", account.attractors())
        .put("moves", account.moves(), WebCodec::move);
  }

  static Certificate.Account decode(Json json) {
    return new Certificate.Account(
        json.texts("findings").stream()
            .map(word -> new Json().put("findings", word).word("findings", Finding.class))
            .collect(Collectors.toSet()),
        json.has("attractors")
            ? OptionalInt.of(PortraitCodec.whole(json, "attractors"))
            : OptionalInt.empty(),
        json.objects("moves", WebCodec::toMove));
  }

  private static Json move(Move move) {
    return switch (move) {
      case Fence fence ->
          named("bound")
              .put("weights", fence.weights())
              .put("level", fence.level())
              .put("decay", fence.decay());
      case Extinction loss ->
          function(named("extinction").put("population", loss.population()), loss.function());
      case Repulsion repulsion ->
          function(
              named("persistence").put("populations", repulsion.populations()),
              repulsion.function());
      case Lyapunov lyapunov ->
          named("lyapunov")
              .put("near", lyapunov.guess())
              .put("volterra", lyapunov.volterra())
              .put("terms", lyapunov.terms(), WebCodec::term);
      case Volterra volterra ->
          named("volterra")
              .put("near", volterra.guess())
              .put("multipliers", volterra.multipliers());
      case Exclusion exclusion ->
          named("exclusion")
              .put("near", exclusion.guess())
              .put("multipliers", exclusion.multipliers());
      case Lift lift -> PortraitCodec.encode(lift.proof(), named("lift"));
      case Obstruction obstruction -> named("obstruction");
    };
  }

  private static Move toMove(Json json) {
    return switch (json.text("move")) {
      case "bound" ->
          new Fence(numbers(json, "weights"), json.number("level"), json.number("decay"));
      case "extinction" -> new Extinction(json.text("population"), toFunction(json));
      case "persistence" -> new Repulsion(json.texts("populations"), toFunction(json));
      case "lyapunov" ->
          new Lyapunov(
              numbers(json, "near"),
              numbers(json, "volterra"),
              json.objects("terms", WebCodec::toTerm));
      case "volterra" -> new Volterra(numbers(json, "near"), numbers(json, "multipliers"));
      case "exclusion" -> new Exclusion(numbers(json, "near"), numbers(json, "multipliers"));
      case "lift" -> new Lift(PortraitCodec.toProof(json));
      case "obstruction" -> new Obstruction();
      default -> throw new IllegalArgumentException("it has a move of an unknown kind");
    };
  }

  private static Json named(String kind) {
    return new Json().put("move", kind);
  }

  private static Json function(Json json, Auxiliary function) {
    return json.put("logs", function.logs())
        .put("centre", function.centre())
        .put("terms", function.terms(), WebCodec::term);
  }

  private static Auxiliary toFunction(Json json) {
    return new Auxiliary(
        numbers(json, "logs"), numbers(json, "centre"), json.objects("terms", WebCodec::toTerm));
  }

  private static Json term(Auxiliary.Term term) {
    return new Json().put("coefficient", term.coefficient()).put("powers", term.powers());
  }

  private static Auxiliary.Term toTerm(Json json) {
    return new Auxiliary.Term(
        json.number("coefficient"), json.object("powers").entries(PortraitCodec::whole));
  }

  private static Map<String, Double> numbers(Json json, String key) {
    return json.object(key).entries(Json::number);
  }
}
