package org.trophos.math.expr;

import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeTableTest {
  @Test
  void aNodeInUseStaysTheOnlyOneWhileOthersComeAndGoOnManyThreads() {
    List<Expr> kept = IntStream.range(0, 2000).mapToObj(NodeTableTest::formula).toList();
    for (int round = 1; round <= 2; round++) {
      IntStream.range(0, 20_000).parallel().forEach(k -> assertSame(formula(k), formula(k)));
      System.gc();
    }
    IntStream.range(0, kept.size()).forEach(k -> assertSame(kept.get(k), formula(k)));
  }

  private static Expr formula(int k) {
    return Expr.symbol("x").plus(Expr.constant(k + 0.5));
  }
}
