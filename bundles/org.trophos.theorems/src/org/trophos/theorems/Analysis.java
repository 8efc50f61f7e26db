package org.trophos.theorems;

import java.util.List;
import java.util.Optional;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.theorems.equilibria.Equilibria;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.routh.YieldThresholds;

/** All that the theorems say about one model. Each part is computed once, when first asked for. */
public final class Analysis {
  private final Model model;
  private final VectorField field;
  private final Cancellation cancellation;
  private final Lazy<Equilibria> equilibria;
  private final Lazy<List<LocalStability>> local;
  private final Lazy<GlobalTheorems> global;
  private final Lazy<Optional<GlobalTheorems>> predatorFree =
      new Lazy<>(this::analysePredatorFreePlane);

  public Analysis(Model model, Cancellation cancellation) {
    this.model = model;
    this.cancellation = cancellation;
    VectorField equations = model.vectorField();
    field = equations;
    equilibria = new Lazy<>(() -> Equilibria.of(equations, cancellation));
    local =
        new Lazy<>(
            () -> equilibria().all().stream().map(e -> LocalStability.of(equations, e)).toList());
    global = new Lazy<>(() -> GlobalTheorems.of(equations, equilibria(), false, cancellation));
  }

  public Model model() {
    return model;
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

  public Conclusion conclusion() {
    return Conclusion.of(this);
  }

  private Optional<GlobalTheorems> analysePredatorFreePlane() {
    if (field.dimension() != 3 || field.conservation().isPresent()) {
      return Optional.empty();
    }
    VectorField plane = field.withoutPredator();
    return Optional.of(
        GlobalTheorems.of(plane, Equilibria.of(plane, cancellation), true, cancellation));
  }
}
