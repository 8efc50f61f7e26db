package org.trophos.diagrams.continuation;

/** Why a branch goes no further. */
public enum End {
  EDGE("the edge of the range"),
  AXIS("an axis, where a variable is zero"),
  UNBOUNDED("a state that grows without bound"),
  UNBOUNDED_PERIOD("a soaring period, as at a homoclinic orbit or a canard explosion"),
  CANARD("a cycle that changes abruptly, as in a canard explosion"),
  CONTINUED("a point from which it goes on as another branch"),
  CLOSED("its own start"),
  BIFURCATION("a bifurcation"),
  KINK("a change of stability at a kink or a degenerate point"),
  UNDEFINED("a point beyond which the equations have no value"),
  NO_CONVERGENCE("a point beyond which Newton's method fails"),
  TOO_UNSTABLE("a cycle that is too unstable to be followed"),
  TOO_LONG("the limit on the number of steps"),
  SAMPLED("the last value at which simulation reached it"),
  STOPPED("the point at which the work was stopped");

  private final String place;

  End(String place) {
    this.place = place;
  }

  /** What "ends at" goes on with. */
  public String place() {
    return place;
  }

  public boolean isFailure() {
    return this == NO_CONVERGENCE || this == TOO_UNSTABLE || this == TOO_LONG || this == STOPPED;
  }
}
