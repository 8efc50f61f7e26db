package org.trophos.sensitivity.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.document.Evidence;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.series.Calibration;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;

/**
 * The long run of a fitted model, and of the others that its data allow.
 *
 * @param conclusion for the estimates, proved where that can be done
 * @param counts how many of the draws give each long run, the commonest first; these are numerical
 */
public record Prospects(Page conclusion, Destiny destiny, Map<Destiny, Integer> counts) {
  public static final int USUAL_DRAWS = 200;

  /** The share of the work that is the refits. */
  private static final double REFITS = 0.3;

  /** The proof is about the text with the estimates in it, just as that is saved. */
  public static Prospects of(
      Analysis.Source source,
      Calibration fit,
      Ranking.Resampling resampling,
      DoubleConsumer progress,
      Cancellation cancellation)
      throws ModelException {
    Analysis analysis =
        Analysis.read(
            Study.written(Study.toml(source.text()), fit, ""), source.catalog(), cancellation);
    Page conclusion =
        AnalysisType.of("conclusion")
            .orElseThrow()
            .contribution()
            .pages(analysis.proved())
            .getFirst();
    List<Model> draws =
        fit.draws(
            analysis.model(),
            resampling.count(),
            resampling.seed(),
            share -> progress.accept(REFITS * share),
            cancellation);
    AtomicInteger done = new AtomicInteger();
    List<Destiny> destinies =
        draws.parallelStream()
            .map(
                model -> {
                  progress.accept(REFITS + (1 - REFITS) * done.getAndIncrement() / draws.size());
                  return Destiny.of(new Analysis(model, cancellation));
                })
            .toList();
    Map<Destiny, Integer> counts = new LinkedHashMap<>();
    destinies.stream()
        .distinct()
        .sorted(Comparator.comparingInt(each -> -Collections.frequency(destinies, each)))
        .forEach(each -> counts.put(each, Collections.frequency(destinies, each)));
    return new Prospects(conclusion, Destiny.of(analysis), counts);
  }

  /** Whether a theorem settles where almost every start ends, and has been proved to. */
  public boolean isProved() {
    return conclusion.verdict() == Verdict.HOLDS && conclusion.evidence() == Evidence.PROVED;
  }

  public int draws() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  public double share(Destiny each) {
    return (double) counts.getOrDefault(each, 0) / draws();
  }
}
