package org.trophos.theorems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.model.ExactModel;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.theorems.equilibria.Equilibria;
import org.trophos.theorems.equilibria.Equilibrium;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.theorems.proof.EquilibriumProof;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.routh.Stability;
import org.trophos.theorems.routh.YieldThresholds;
import org.trophos.theorems.verdict.Evidence;

/** All that the theorems say about one model. Each part is computed once, when first asked for. */
public final class Analysis {
  private final Model model;
  private final Cancellation cancellation;
  private final Evidence aim;
  private final Lazy<ExactModel> exact;
  private final Lazy<Equilibria> equilibria;
  private final Lazy<List<LocalStability>> local;
  private final Lazy<GlobalTheorems> global;
  private final Lazy<Optional<GlobalTheorems>> predatorFree;
  private final Lazy<Analysis> proved;
  private final Map<Class<?>, Lazy<Object>> remembered;

  /** By sampling, which is quick enough for a slider. */
  public Analysis(Model model, Cancellation cancellation) {
    this.model = model;
    this.cancellation = cancellation;
    aim = Evidence.NUMERICAL;
    remembered = new ConcurrentHashMap<>();
    VectorField field = model.vectorField();
    equilibria = new Lazy<>(() -> Equilibria.of(field, cancellation));
    local =
        new Lazy<>(
            () -> equilibria().all().stream().map(e -> LocalStability.of(field, e)).toList());
    exact = new Lazy<>(() -> ExactModel.of(model));
    global =
        new Lazy<>(
            () ->
                GlobalTheorems.of(
                    field,
                    new Lazy<>(() -> Optional.of(exact.get())),
                    equilibria(),
                    false,
                    cancellation));
    predatorFree =
        new Lazy<>(
            () ->
                Optional.of(field)
                    .filter(Analysis::hasPredatorFreePlane)
                    .map(f -> f.without(Set.of(f.topPredator())))
                    .map(
                        plane ->
                            GlobalTheorems.of(
                                plane,
                                new Lazy<>(() -> exact.get().withoutPredator()),
                                Equilibria.of(plane, cancellation),
                                true,
                                cancellation)));
    proved = new Lazy<>(() -> new Analysis(this));
  }

  private Analysis(Analysis numerical) {
    model = numerical.model;
    cancellation = numerical.cancellation;
    aim = Evidence.PROVED;
    remembered = numerical.remembered;
    exact = numerical.exact;
    Lazy<Optional<List<EquilibriumProof.Enclosure>>> enclosures =
        new Lazy<>(() -> EquilibriumProof.of(exact.get(), numerical.cancellation));
    equilibria = new Lazy<>(() -> checked(numerical.equilibria(), enclosures.get()));
    local =
        new Lazy<>(
            () ->
                numerical.local().stream()
                    .map(l -> checked(l, enclosures.get().orElse(List.of())))
                    .toList());
    global = new Lazy<>(() -> numerical.global().proved(() -> equilibria().evidence()));
    predatorFree =
        new Lazy<>(
            () -> numerical.predatorFreePlane().map(plane -> plane.proved(() -> countOn(plane))));
    proved = new Lazy<>(() -> this);
  }

  /** The same analysis put to the proof: whatever cannot be proved or refuted is undecided. */
  public Analysis proved() {
    return proved.get();
  }

  /** Computes a result of another bundle's once, for this analysis and its proved form alike. */
  public <T> T remember(Class<T> type, Function<Analysis, T> compute) {
    return Objects.requireNonNull(
        type.cast(
            remembered
                .computeIfAbsent(
                    type, absent -> new Lazy<>(() -> Objects.requireNonNull(compute.apply(this))))
                .get()));
  }

  /** Whether proofs have been attempted. Each result says whether its own succeeded. */
  public Evidence aim() {
    return aim;
  }

  public Model model() {
    return model;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public Equilibria equilibria() {
    return equilibria.get();
  }

  public List<LocalStability> local() {
    return local.get();
  }

  /** The global theorems for the whole system. */
  public GlobalTheorems global() {
    return global.get();
  }

  /** For a food chain that cannot be made planar, the theorems for nutrient and prey alone. */
  public Optional<GlobalTheorems> predatorFreePlane() {
    return predatorFree.get();
  }

  public Optional<YieldThresholds> yieldThresholds() {
    return YieldThresholds.of(model, cancellation);
  }

  /** All that the theorems say about every positive start of the whole system. */
  public List<Claim> claims() {
    List<Claim> claims = new ArrayList<>(global().claims());
    if (claims.isEmpty() && global().standing().filter(StandingHypotheses::hold).isPresent()) {
      local().stream()
          .filter(
              state ->
                  state.equilibrium().isCoexistence() && state.stability() == Stability.UNSTABLE)
          .forEach(
              state ->
                  claims.add(
                      new Claim.SomeCycle("the Poincaré–Bendixson theorem", state.evidence())));
    }
    return claims;
  }

  /**
   * The plane's equilibria were sought apart, so their number is proved only if it is the whole
   * system's.
   */
  private Evidence countOn(GlobalTheorems plane) {
    String top = model.vectorField().topPredator();
    return equilibria().all().stream().filter(e -> !e.has(top)).count()
            == plane.equilibria().all().size()
        ? equilibria().evidence()
        : Evidence.NUMERICAL;
  }

  private static boolean hasPredatorFreePlane(VectorField field) {
    return field.dimension() == 3
        && field.laws().isEmpty()
        && field.web().predators().contains(field.topPredator())
        && field.staysAbsent(List.of(field.topPredator()));
  }

  private static Equilibria checked(
      Equilibria found, Optional<List<EquilibriumProof.Enclosure>> enclosures) {
    if (enclosures.isEmpty()) {
      return found;
    }
    List<EquilibriumProof.Enclosure> all = enclosures.get();
    if (all.size() == found.all().size()
        && found.all().stream().flatMap(e -> enclosureOf(e, all).stream()).distinct().count()
            == all.size()) {
      return new Equilibria(found.all(), true, List.of(), Evidence.PROVED);
    }
    String caveat =
        "Interval arithmetic finds "
            + all.size()
            + " equilibria, which could not be matched with those listed.";
    return new Equilibria(
        found.all(),
        found.isolated(),
        Stream.concat(found.caveats().stream(), Stream.of(caveat)).toList(),
        Evidence.NUMERICAL);
  }

  private static LocalStability checked(
      LocalStability found, List<EquilibriumProof.Enclosure> enclosures) {
    return enclosureOf(found.equilibrium(), enclosures)
        .map(
            e ->
                new LocalStability(
                    found.equilibrium(),
                    found.variables(),
                    found.linearisation(),
                    Optional.of(e.state()),
                    e.stability().equals(Optional.of(found.stability()))
                        ? Evidence.PROVED
                        : Evidence.NUMERICAL))
        .orElse(found);
  }

  private static Optional<EquilibriumProof.Enclosure> enclosureOf(
      Equilibrium equilibrium, List<EquilibriumProof.Enclosure> enclosures) {
    List<EquilibriumProof.Enclosure> matches =
        enclosures.stream().filter(e -> e.matches(equilibrium)).toList();
    return matches.size() == 1 ? Optional.of(matches.getFirst()) : Optional.empty();
  }
}
