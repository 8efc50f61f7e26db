package org.trophos.boxproof.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.boxproof.BoxProver;
import org.trophos.boxproof.ProofSettings;
import org.trophos.checker.BoxReport;
import org.trophos.checker.Certificate;
import org.trophos.checker.CertificateFile;
import org.trophos.checker.Goal;
import org.trophos.checker.WrittenProof;
import org.trophos.checker.plane.Plane;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.VectorField;
import org.trophos.model.file.ModelException;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.RangeChooser;
import org.trophos.ui.Tasks;

/**
 * Proves global stability or persistence, or counts cycles, over the ranges that the user picks,
 * and maps what is proved and refuted.
 */
public final class ProofView extends AnalysisView {
  private static final String TITLE = "Proof";

  /** The claim about cycles is Eastman's conjecture, and its map gives their exact number. */
  private static final List<Goal> GOALS =
      List.of(Goal.STABLE, new Goal.Cycles(0, 2), Goal.PERSISTENT);

  private static final List<String> LABELS =
      List.of("Globally stable", "At most two cycles", "Persistent");

  private Optional<Controls> controls = Optional.empty();
  private Optional<Model> model = Optional.empty();

  /** What a model keeps: its last proof, and what that was about. */
  private static final class Proofs {
    private volatile Optional<Subject> subject = Optional.empty();
    private volatile Optional<BackgroundRun<Certificate>> run = Optional.empty();
  }

  private record Subject(Model model, ProofSettings settings) {}

  private record Controls(RangeChooser ranges, Combo goal, Button start, Button save) {}

  public ProofView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(10, 10, 6, 0).applyTo(parent);
    RangeChooser ranges = new RangeChooser(parent, 2);
    Combo goal =
        Fields.choice(
            parent,
            "What to prove",
            index ->
                change(ProofSettings.TYPE, old -> new ProofSettings(old.box(), GOALS.get(index))));
    GridDataFactory.fillDefaults().span(4, 1).applyTo(goal);
    Button start = Fields.button(parent, "Prove", this::startOrStop);
    GridDataFactory.fillDefaults().applyTo(start);
    Button save = Fields.button(parent, "Save Certificate…", this::save);
    save.setToolTipText("As a certificate (.json), or as a proof to read (.txt or .tex)");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(save);
    controls = Optional.of(new Controls(ranges, goal, start, save));
  }

  @Override
  protected boolean awaitsProof() {
    return false;
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Model now = analysis.model();
    ProofSettings chosen = settings.get(ProofSettings.TYPE);
    Optional<String> obstacle =
        analysis
            .smooth()
            .map(smooth -> obstacle(smooth.field(), chosen.goal()))
            .orElseGet(() -> Optional.of(BoxProver.obstacle(now)));
    Optional<BackgroundRun<Certificate>> own = proofs().run;
    boolean current = isAbout(now, chosen);
    Sheet sheet =
        obstacle.isPresent()
            ? saying("Not applicable", "The theorems do not apply: " + obstacle.get() + ".")
            : own.map(ProofView::sheet)
                .map(found -> current ? found : outdated(found))
                .orElseGet(
                    () ->
                        saying(
                            "No proof yet",
                            "Choose ranges and press Prove, to settle the claim for every parameter in them at once."));
    Runnable update =
        () ->
            controls.ifPresent(
                shown -> {
                  model = Optional.of(now);
                  shown.ranges().offer(now, chosen.box());
                  Fields.show(shown.goal(), LABELS, Math.max(0, GOALS.indexOf(chosen.goal())));
                  shown.start().setEnabled(obstacle.isEmpty());
                  shown
                      .start()
                      .setText(own.filter(BackgroundRun::isRunning).isPresent() ? "Stop" : "Prove");
                  shown.save().setEnabled(own.flatMap(BackgroundRun::result).isPresent());
                });
    return new Content(
        sheet.page(),
        sheet.figures(),
        Optional.of(update)
            .filter(any -> obstacle.isEmpty() || chosen.goal() instanceof Goal.Cycles));
  }

  @Override
  protected void modelSwitched() {
    controls.ifPresent(shown -> shown.ranges().forget());
  }

  private Proofs proofs() {
    return source().map(own -> own.own(Proofs.class, Proofs::new)).orElseGet(Proofs::new);
  }

  /** It must not look like a proof about the model as it is now. */
  private static Sheet outdated(Sheet sheet) {
    Page page = sheet.page();
    return new Sheet(
        new Page(
            Verdict.NOT_APPLICABLE,
            "Outdated: press Prove again",
            "Before the last change: " + page.sentence(),
            List.of(),
            page.notes(),
            page.tables()),
        sheet.figures());
  }

  /** A proof still stands when only the varied parameters have moved. */
  private boolean isAbout(Model now, ProofSettings chosen) {
    return proofs()
        .subject
        .filter(
            then ->
                then.settings().equals(chosen)
                    && then.model().differsOnlyIn(chosen.box().names(), now))
        .isPresent();
  }

  private static Sheet sheet(BackgroundRun<Certificate> started) {
    if (started.isRunning()) {
      return saying("Proving…", (int) (100 * started.share()) + "% of the box is settled.");
    }
    return started
        .result()
        .map(BoxReport::sheet)
        .map(sheet -> started.wasStopped() ? sheet.marked(" · stopped") : sheet)
        .orElseGet(() -> saying("Undecided", "The proof could not finish: " + started.failure()));
  }

  private static Sheet saying(String status, String sentence) {
    return new Sheet(Page.saying(Verdict.NOT_APPLICABLE, status, sentence), List.of());
  }

  private void startOrStop() {
    Proofs proofs = proofs();
    BooleanSupplier closed = source().<BooleanSupplier>map(own -> own::isClosed).orElse(() -> true);
    if (proofs.run.filter(BackgroundRun::isRunning).isPresent()) {
      proofs.run.ifPresent(BackgroundRun::stop);
      return;
    }
    model.ifPresent(
        subject ->
            controls
                .flatMap(shown -> shown.ranges().box(TITLE))
                .ifPresent(
                    box -> {
                      ProofSettings chosen =
                          new ProofSettings(
                              box, GOALS.get(controls.orElseThrow().goal().getSelectionIndex()));
                      proofs.subject = Optional.of(new Subject(subject, chosen));
                      proofs.run =
                          Optional.of(
                              new BackgroundRun<>(
                                  "Proving",
                                  (self, cancellation) ->
                                      BoxProver.prove(
                                          subject,
                                          box,
                                          BoxProver.Request.of(chosen.goal()),
                                          self::report,
                                          () ->
                                              cancellation.isRequested() || closed.getAsBoolean()),
                                  this::refresh));
                      change(ProofSettings.TYPE, old -> chosen);
                    }));
  }

  private void save() {
    proofs()
        .run
        .flatMap(BackgroundRun::result)
        .ifPresent(
            certificate ->
                Fields.askFile(
                        SWT.SAVE, "Save Certificate", "certificate.json", "*.json;*.txt;*.tex")
                    .ifPresent(file -> Tasks.run(TITLE, cancellation -> write(certificate, file))));
  }

  private static Path write(Certificate certificate, Path file)
      throws StorageException, ModelException, GauseForm.MissingException {
    if (file.toString().matches("(?is).*\\.(txt|tex)")) {
      WrittenProof proof = new WrittenProof(certificate);
      AtomicFile.write(file, file.toString().matches("(?is).*x") ? proof.latex() : proof.text());
    } else {
      CertificateFile.write(certificate, file);
    }
    return file;
  }

  private static Optional<String> obstacle(VectorField field, Goal goal) {
    return goal instanceof Goal.Cycles || field.variables().stream().anyMatch(field::isSigned)
        ? Plane.obstacle(field)
        : Optional.empty();
  }
}
