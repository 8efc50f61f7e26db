package org.trophos.diagrams;

/** What a branch consists of, or what a special point is. */
public enum Kind {
  EQUILIBRIUM("equilibrium"),
  CYCLE("cycle"),
  BRANCH("transcritical"),
  FOLD("fold"),
  HOPF("Hopf"),
  CYCLE_FOLD("fold of cycles"),
  PERIOD_DOUBLING("period doubling"),
  TORUS("torus"),
  HOMOCLINIC("homoclinic"),
  HETEROCLINIC("heteroclinic"),
  SADDLE_NODE_ON_CYCLE("fold on a cycle"),
  BAUTIN("Bautin"),
  CUSP("cusp"),
  BOGDANOV_TAKENS("Bogdanov–Takens");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** Whether a cycle's period is infinite there. */
  public boolean isConnection() {
    return this == HOMOCLINIC || this == HETEROCLINIC || this == SADDLE_NODE_ON_CYCLE;
  }

  /** Whether the label names a point by itself, as "fold of cycles" does. */
  public boolean isPhrase() {
    return this == CYCLE_FOLD || this == SADDLE_NODE_ON_CYCLE;
  }

  /** The name of one such point. */
  public String singular() {
    return isPhrase() ? label : label + " point";
  }

  public String plural() {
    return switch (this) {
      case CYCLE_FOLD -> "folds of cycles";
      case SADDLE_NODE_ON_CYCLE -> "folds on cycles";
      default -> label + " points";
    };
  }

  public String label() {
    return label;
  }
}
