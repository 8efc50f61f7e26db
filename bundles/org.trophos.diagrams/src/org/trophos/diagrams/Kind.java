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

  public String label() {
    return label;
  }
}
