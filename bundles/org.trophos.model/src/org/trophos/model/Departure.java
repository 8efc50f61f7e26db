package org.trophos.model;

/** A way in which a model is not a smooth autonomous equation. */
public enum Departure {
  TIME("depends on time"),
  SWITCH("has a switch"),
  EVENT("has events"),
  DELAY("has a delay");

  private final String predicate;

  Departure(String predicate) {
    this.predicate = predicate;
  }

  /** What "this model" goes on with. */
  public String predicate() {
    return predicate;
  }
}
