package org.trophos.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.analysis.Box;
import org.trophos.checker.cycle.CycleCount;
import org.trophos.checker.plane.Portrait;
import org.trophos.checker.plane.PortraitCertificate;
import org.trophos.checker.web.Finding;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Stage;
import org.trophos.document.Verdict;
import org.trophos.math.interval.Interval;

/**
 * All that is needed to check, with no search, where in a box a goal is met.
 *
 * @param model the text of a model file that calls no response
 * @param verdict what is claimed for the whole box
 * @param tree the subdivision in preorder: after a cut come its lower part and its upper part
 */
public record Certificate(String model, Box box, Goal goal, Verdict verdict, List<Node> tree) {
  /** A cut or a cell. */
  public sealed interface Node {}

  /** Divides a cell in two. */
  public record Cut(String parameter, double at) implements Node {}

  /**
   * An undivided cell's argument.
   *
   * @param cuts a subdivision for each of its steps
   * @param portrait for that ground alone
   * @param web likewise
   */
  public record Leaf(
      Argument argument, List<String> cuts, Optional<Tally> portrait, Optional<Account> web)
      implements Node {
    public static final Leaf OPEN = new Leaf(Argument.NONE, List.of());

    public Leaf(Argument argument, List<String> cuts) {
      this(argument, cuts, Optional.empty(), Optional.empty());
    }

    public static Leaf of(Portrait portrait) {
      return new Leaf(
          new Argument(Argument.Ground.PORTRAIT, Map.of()),
          List.of(),
          Optional.of(Tally.of(portrait)),
          Optional.empty());
    }

    public static Leaf of(Stage stage) {
      return new Leaf(
          new Argument(Argument.Ground.WEB, Map.of()),
          List.of(),
          Optional.empty(),
          Optional.of(Account.of(stage)));
    }

    /** Whether it is a proof about a web that comes to this. */
    public boolean finds(Finding finding) {
      return argument.ground() == Argument.Ground.WEB
          && web.filter(account -> account.findings().contains(finding)).isPresent();
    }

    /** Their number, if it follows. */
    public OptionalInt cycles() {
      return switch (argument.ground()) {
        case DULAC, HARRISON, DIVERGENCE, NO_COEXISTENCE -> OptionalInt.of(0);
        case HUANG -> OptionalInt.of(1);
        case PORTRAIT -> portrait.map(Tally::cycles).orElse(OptionalInt.empty());
        case WEB -> attractors().isPresent() ? OptionalInt.of(0) : OptionalInt.empty();
        case UNSTABLE, OPEN -> OptionalInt.empty();
      };
    }

    /** Their number, if it follows that they are all. */
    public OptionalInt attractors() {
      return switch (argument.ground()) {
        case DULAC, HARRISON, HUANG -> OptionalInt.of(1);
        case PORTRAIT -> portrait.map(Tally::attractors).orElse(OptionalInt.empty());
        case WEB -> web.map(Account::attractors).orElse(OptionalInt.empty());
        case UNSTABLE, DIVERGENCE, NO_COEXISTENCE, OPEN -> OptionalInt.empty();
      };
    }
  }

  /** What the replay of a portrait is to give. */
  public record Tally(OptionalInt cycles, OptionalInt attractors, PortraitCertificate proof) {
    static Tally of(Portrait portrait) {
      int stable = (int) portrait.cycles().stream().filter(CycleCount.Cycle::stable).count();
      return new Tally(
          portrait.count().isPresent()
              ? OptionalInt.of(portrait.cycles().size())
              : OptionalInt.empty(),
          portrait.gap().isEmpty()
              ? OptionalInt.of(portrait.sinks().size() + stable + portrait.others().size())
              : OptionalInt.empty(),
          portrait.certificate());
    }
  }

  /** What the replay of some moves is to give. */
  public record Account(Set<Finding> findings, OptionalInt attractors, List<Move> moves) {
    static Account of(Stage stage) {
      return new Account(
          stage.findings(),
          stage.ending().stream().mapToInt(Stage.Ending::attractors).findFirst(),
          stage.moves());
    }
  }

  /** A leaf in its place. */
  public record Cell(Box box, Leaf leaf) {
    public Argument.Ground ground() {
      return leaf.argument().ground();
    }
  }

  /** Cells that cover the box. Throws {@link IllegalArgumentException} if the tree does not. */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    Deque<Box> pending = new ArrayDeque<>(List.of(box));
    for (Node node : tree) {
      if (pending.isEmpty()) {
        throw new IllegalArgumentException("it has more cells than its cuts make");
      }
      Box part = pending.pop();
      if (node instanceof Cut cut) {
        Interval range = part.ranges().getOrDefault(cut.parameter(), Interval.INVALID);
        if (!range.contains(cut.at())) {
          throw new IllegalArgumentException("a cut lies outside its cell");
        }
        pending.push(part.with(cut.parameter(), cut.at(), range.upper()));
        pending.push(part.with(cut.parameter(), range.lower(), cut.at()));
      } else {
        cells.add(new Cell(part, (Leaf) node));
      }
    }
    if (!pending.isEmpty()) {
      throw new IllegalArgumentException("its cells leave out " + pending.getFirst());
    }
    return cells;
  }

  /** The part of the box that each ground settles. */
  public Map<Argument.Ground, Double> shares() {
    Map<Argument.Ground, Double> shares = new EnumMap<>(Argument.Ground.class);
    cells().forEach(cell -> shares.merge(cell.ground(), cell.box().shareOf(box), Double::sum));
    return shares;
  }

  /** One refuted cell refutes the box, and one open cell leaves it undecided. */
  public static Verdict verdictOf(Goal goal, List<Node> tree) {
    return tree.stream()
        .flatMap(node -> node instanceof Leaf leaf ? Stream.of(goal.verdict(leaf)) : Stream.empty())
        .filter(verdict -> verdict != Verdict.HOLDS)
        .min(Comparator.naturalOrder())
        .orElse(Verdict.HOLDS);
  }
}
