package org.trophos.harrison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Finding;
import org.trophos.analysis.Settings;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.figure.Figure;
import org.trophos.gause.GauseSystem;
import org.trophos.gause.TheoremAnalysis;
import org.trophos.math.Numbers;

/** Harrison's theorem, with the basin that its function gives where the theorem fails. */
public final class HarrisonAnalysis extends TheoremAnalysis<Harrison> {
  public HarrisonAnalysis() {
    super("harrison", Harrison.THEOREM, Claim.GloballyStable.class);
  }

  @Override
  protected Claim claim(Harrison harrison, Evidence evidence) {
    return new Claim.GloballyStable(Harrison.NAME, evidence);
  }

  @Override
  public List<Claim> claims(Analysis analysis) {
    List<Claim> claims = new ArrayList<>(super.claims(analysis));
    finding(GauseSystem.of(analysis))
        .details()
        .flatMap(Harrison::basin)
        .ifPresent(basin -> claims.add(new Claim.Basin("Harrison's function", Evidence.NUMERICAL)));
    return claims;
  }

  @Override
  protected List<Figure> figures(Harrison harrison, Analysis analysis, Settings settings) {
    // Without the standing hypotheses the level sets of V need not be closed curves.
    return List.of(LyapunovFigure.of(harrison, GauseSystem.shown(analysis).confinesOrbits()));
  }

  @Override
  protected List<String> notes(Optional<Harrison> details, Analysis analysis) {
    if (details.isEmpty()) {
      return List.of();
    }
    String union =
        details.get().intervals().stream().map(Object::toString).collect(Collectors.joining(" ∪ "));
    List<String> notes =
        new ArrayList<>(List.of("I₁ ∪ I₂ " + (union.isEmpty() ? "is empty" : "= " + union) + "."));
    String where =
        analysis.model().family().conservation().isPresent() ? " on the conservation plane" : "";
    details
        .get()
        .basin()
        .ifPresent(
            basin ->
                notes.add(
                    "By the numbers, every orbit that starts in V < "
                        + Numbers.format(basin.level())
                        + where
                        + " converges."));
    return notes;
  }

  @Override
  protected Json json(Finding<Harrison> finding) {
    Optional<Harrison> harrison = finding.details();
    return super.json(finding)
        .put(
            "intervals",
            harrison.map(Harrison::intervals).orElse(List.of()),
            range -> new Json().put("lower", range.lower()).put("upper", range.upper()))
        .put("basin_level", harrison.flatMap(Harrison::basin).map(Harrison.Basin::level));
  }

  @Override
  public Json blank(Json verdict) {
    return verdict.put("intervals", List.of()).put("basin_level", Double.NaN);
  }
}
