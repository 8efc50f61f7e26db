package org.trophos.checker.web;

import java.util.List;

/** The cells that a proof may examine, and the points at which it last came to grief. */
public final class Effort {
  /** What a checker allows each inequality; no search goes beyond it. */
  public static final int MOST_CELLS = 2_000_000;

  private final int cellsEach;
  private long spent;
  private List<double[]> witnesses = List.of();

  /** So many cells for each inequality. */
  public Effort(int cellsEach) {
    this.cellsEach = Math.min(cellsEach, MOST_CELLS);
  }

  /** The cells examined so far. */
  public long spent() {
    return spent;
  }

  /** Points of a region at which the last inequality seemed false; none if the cells ran out. */
  public List<double[]> witnesses() {
    return witnesses;
  }

  int cellsEach() {
    return cellsEach;
  }

  void record(int cells, List<double[]> found) {
    spent += cells;
    witnesses = found;
  }
}
