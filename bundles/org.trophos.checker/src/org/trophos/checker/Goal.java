package org.trophos.checker;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.checker.web.Finding;
import org.trophos.document.Verdict;

/** What a certificate is to show for every parameter in its box. */
public sealed interface Goal {
  Goal STABLE = new Stable();
  Goal LONG_RUN = new WholePortrait();
  Goal PERSISTENT = new Persistent();
  Goal BOUNDED = new Bounded();

  /** As it is typed and stored. */
  String key();

  /** What the argument for one cell says of it. */
  Verdict verdict(Certificate.Leaf leaf);

  /** Coexistence is globally stable. */
  record Stable() implements Goal {
    @Override
    public String key() {
      return "stable";
    }

    @Override
    public Verdict verdict(Certificate.Leaf leaf) {
      return switch (leaf.argument().ground()) {
        case DULAC, HARRISON -> Verdict.HOLDS;
        case UNSTABLE, HUANG, NO_COEXISTENCE -> Verdict.FAILS;
        case WEB -> either(leaf.finds(Finding.STABLE), leaf.finds(Finding.NOT_STABLE));
        case DIVERGENCE, PORTRAIT, OPEN -> Verdict.UNDECIDED;
      };
    }
  }

  /** The number of cycles lies in a range. */
  record Cycles(int least, int most) implements Goal {
    @Override
    public String key() {
      return "cycles:" + least + (least == most ? "" : "-" + most);
    }

    @Override
    public Verdict verdict(Certificate.Leaf leaf) {
      OptionalInt count = leaf.cycles();
      return count.isEmpty()
          ? Verdict.UNDECIDED
          : least <= count.getAsInt() && count.getAsInt() <= most ? Verdict.HOLDS : Verdict.FAILS;
    }
  }

  /** All the attractors are known. */
  record WholePortrait() implements Goal {
    @Override
    public String key() {
      return "long-run";
    }

    @Override
    public Verdict verdict(Certificate.Leaf leaf) {
      return leaf.attractors().isPresent() ? Verdict.HOLDS : Verdict.UNDECIDED;
    }
  }

  /** Orbits are bounded, and every population ends up above one positive level. */
  record Persistent() implements Goal {
    @Override
    public String key() {
      return "persistent";
    }

    @Override
    public Verdict verdict(Certificate.Leaf leaf) {
      return either(
          isInterior(leaf) || leaf.finds(Finding.PERSISTENT), leaf.finds(Finding.NOT_PERSISTENT));
    }
  }

  /** Every positive orbit exists for all time, and is bounded. */
  record Bounded() implements Goal {
    @Override
    public String key() {
      return "bounded";
    }

    @Override
    public Verdict verdict(Certificate.Leaf leaf) {
      return either(isInterior(leaf) || leaf.finds(Finding.BOUNDED), false);
    }
  }

  /**
   * Whether every positive orbit tends to the coexistence equilibrium, or to one cycle round it.
   */
  private static boolean isInterior(Certificate.Leaf leaf) {
    return leaf.argument().ground().hasSteps() && leaf.attractors().isPresent();
  }

  private static Verdict either(boolean holds, boolean fails) {
    return fails ? Verdict.FAILS : holds ? Verdict.HOLDS : Verdict.UNDECIDED;
  }

  /** The inverse of {@link #key}. */
  static Optional<Goal> parse(String key) {
    Matcher range = Pattern.compile("cycles:(\\d{1,3})(?:-(\\d{1,3}))?").matcher(key);
    if (!range.matches()) {
      return Stream.of(STABLE, LONG_RUN, PERSISTENT, BOUNDED)
          .filter(goal -> goal.key().equals(key))
          .findFirst();
    }
    int least = Integer.parseInt(range.group(1));
    int most = Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1)));
    return least <= most ? Optional.of(new Cycles(least, most)) : Optional.empty();
  }
}
