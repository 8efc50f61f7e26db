package org.trophos.boxproof;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.checker.BoxReport;
import org.trophos.checker.Certificate;
import org.trophos.checker.CertificateFile;
import org.trophos.checker.Goal;
import org.trophos.checker.WrittenProof;
import org.trophos.cli.BadInputException;
import org.trophos.cli.Certifier;
import org.trophos.cli.PlotOption;
import org.trophos.cli.ProofJoiner;
import org.trophos.cli.ProofOptions;
import org.trophos.cli.Shards;
import org.trophos.cli.Subcommand;
import org.trophos.document.Evidence;
import org.trophos.document.Json;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.export.HtmlPage;
import org.trophos.export.ReportPart;
import org.trophos.math.Cancellation;
import org.trophos.model.GauseForm;
import org.trophos.model.file.ModelException;
import org.trophos.storage.Shard;
import org.trophos.storage.StorageException;

/** Proofs over a box of parameters, and the certificate of a single model. */
public final class BoxAnalysis implements Contribution, ReportPart, Certifier, ProofJoiner {

  @Override
  public Result result(Analysis analysis, Settings settings) {
    ProofSettings chosen = settings.get(ProofSettings.TYPE);
    Box box = chosen.box();
    Optional<String> obstacle =
        box.names().isEmpty()
            ? Optional.of("no ranges of parameters have been chosen")
            : box.objection(analysis.model());
    if (obstacle.isPresent()) {
      return Result.saying(
          Verdict.NOT_APPLICABLE, "No proof", Words.capitalised(obstacle.get()) + ".");
    }
    try {
      Certificate certificate = certificate(analysis, chosen);
      return Result.of(
          BoxReport.sheet(certificate),
          BoxReport.json(certificate)
              .without("cells")
              .put("certificate", CertificateFile.json(certificate)));
    } catch (GauseForm.MissingException e) {
      return Result.of(new Sheet(BoxReport.notApplicable(e), List.of()));
    } catch (ModelException e) {
      return Result.saying(
          Verdict.UNDECIDED, "Undecided", "With its responses written out, " + e.getMessage());
    }
  }

  @Override
  public Map<String, Supplier<String>> files(Json data) {
    return Map.of("certificate.json", () -> data.object("certificate").toIndented());
  }

  @Override
  public void append(HtmlPage page, Analysis analysis, Settings settings) throws ModelException {
    ProofSettings chosen = settings.get(ProofSettings.TYPE);
    try {
      Optional<Certificate> certificate =
          chosen.box().names().isEmpty()
              ? ofModel(analysis)
              : Optional.of(certificate(analysis, chosen)).filter(BoxAnalysis::holds);
      if (certificate.isPresent()) {
        page.heading("Certificate");
        write(page, certificate.get());
      }
    } catch (GauseForm.MissingException noTheoremApplies) {
      page.paragraph(
          "There is no certificate, because the model "
              + (analysis.model().isHybrid()
                  ? analysis.model().timing().predicate()
                  : "has no Gause form")
              + ".");
    }
  }

  @Override
  public Optional<Json> certify(Analysis analysis) throws ModelException {
    return ofModel(analysis).map(CertificateFile::json);
  }

  @Override
  public void join(
      Shards shards, String output, Subcommand command, ProofOptions options, PlotOption plot)
      throws BadInputException, StorageException, IOException {
    new ProofRun(command, options, plot, List.of(shards.inputs()))
        .run(
            Problem.of(shards.job(), shards.files().getFirst()),
            Shard.WHOLE,
            output,
            shards.files());
  }

  @Override
  public String extension() {
    return "json";
  }

  /** Nothing that a certificate claims is shown unless it has been checked again. */
  @Override
  public void show(HtmlPage page, Path file, Cancellation cancellation)
      throws StorageException, ModelException {
    CertificateFile.Stored stored = CertificateFile.read(file);
    Optional<String> fault = stored.fault(cancellation);
    if (fault.isPresent()) {
      page.paragraph("This certificate is invalid: " + fault.get() + ".");
      return;
    }
    page.sheet("Checked again", BoxReport.sheet(stored.certificate()));
    try {
      write(page, stored.certificate());
    } catch (GauseForm.MissingException e) {
      throw new IllegalStateException("a valid certificate has Gause form", e);
    }
  }

  private static void write(HtmlPage page, Certificate certificate)
      throws ModelException, GauseForm.MissingException {
    page.verbatim(new WrittenProof(certificate).text());
    page.folded(
        "The certificate, for 'trophos verify'", CertificateFile.json(certificate).toIndented());
  }

  private static Certificate certificate(Analysis analysis, ProofSettings chosen)
      throws GauseForm.MissingException, ModelException {
    Certificate certificate =
        BoxProver.prove(
            analysis.model(),
            chosen.box(),
            new BoxProver.Request(chosen.goal(), OptionalInt.empty(), analysis.effort()),
            share -> {},
            analysis.cancellation());
    analysis.cancellation().check();
    return certificate;
  }

  /** For the most that is claimed of the model itself, which a refutation of persistence may be. */
  private static Optional<Certificate> ofModel(Analysis analysis) throws ModelException {
    Optional<Goal> goal = strongest(Claims.of(analysis));
    try {
      return goal.isEmpty()
          ? Optional.empty()
          : Optional.of(certificate(analysis, new ProofSettings(Box.EMPTY, goal.get())))
              .filter(found -> found.verdict() != Verdict.UNDECIDED);
    } catch (GauseForm.MissingException e) {
      throw new IllegalStateException("only stability needs Gause form", e);
    }
  }

  private static Optional<Goal> strongest(Claims claims) {
    if (claims.settling().stream().anyMatch(claim -> claim.evidence() == Evidence.PROVED)) {
      return Optional.of(Goal.LONG_RUN);
    }
    return claims.ofType(Claim.Cycles.class).stream()
        .<Goal>map(claim -> new Goal.Cycles(claim.all().size(), claim.all().size()))
        .findFirst()
        .or(
            () ->
                claims.all().stream()
                    .filter(
                        claim ->
                            claim instanceof Claim.Persistent || claim instanceof Claim.Extinct)
                    .findFirst()
                    .map(any -> Goal.PERSISTENT))
        .or(() -> claims.ofType(Claim.Bounded.class).stream().findFirst().map(any -> Goal.BOUNDED));
  }

  private static boolean holds(Certificate certificate) {
    return certificate.verdict() == Verdict.HOLDS;
  }
}
