package org.trophos.ui.editor.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.trophos.analysis.Result;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.ui.Exports;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.ReadOnlyEditor;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;
import org.trophos.ui.editor.file.FileTracker;

/** Shows where a saved analysis came from, and hands its results to the views. */
@NonNullByDefault({})
public final class AnalysisEditor extends ReadOnlyEditor {
  private final ModelSource source = new ModelSource();
  private Runnable stopTracking = () -> {};
  private Optional<SavedAnalysis> saved = Optional.empty();
  private Object shownState = "";
  private long readAt = -1;
  private String failure = "";
  private Path file;
  private Label state;
  private Label origin;
  private Composite buttons;
  private StyledText text;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    follow(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 8, 0).applyTo(root);
    state = Fields.label(root, Palette.TEXT, "");
    state.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    origin = Fields.label(root, Palette.MUTED, "");
    buttons = Palette.TEXT.paint(new Composite(root, SWT.NONE));
    buttons.setLayout(new RowLayout());
    Fields.button(
        buttons, "Run Again", () -> saved.ifPresent(known -> AnalysisFiles.runAgain(file, known)));
    Fields.button(
        buttons,
        "Compare With…",
        () ->
            saved.ifPresent(
                known -> new ComparisonDialog(getSite().getShell(), file, known).open()));
    Fields.button(
        buttons,
        "Open Model",
        () ->
            saved
                .flatMap(known -> known.modelFile(file))
                .ifPresentOrElse(
                    Editors::open,
                    () ->
                        Tasks.complain(
                            "Open Model",
                            "The model's file is gone. Its text is shown here, and can be copied.")));
    Fields.menuButton(buttons, "Export Data", this::exports);
    text =
        Palette.TEXT.paint(
            new StyledText(root, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP));
    text.setFont(JFaceResources.getTextFont());
    text.setAlwaysShowScrollBars(false);
    List.of(state, origin, buttons, text)
        .forEach(
            control ->
                GridDataFactory.fillDefaults()
                    .grab(true, control == text)
                    .hint(1, control == text ? 1 : SWT.DEFAULT)
                    .applyTo(control));
    Editors.onReturn(root, this::refresh);
    refresh();
  }

  private List<IAction> exports() {
    List<IAction> actions = new ArrayList<>();
    saved
        .map(SavedAnalysis::files)
        .orElse(Map.of())
        .forEach(
            (name, content) ->
                actions.add(
                    Fields.action(name + "…", () -> Exports.text("Export Data", name, content))));
    if (actions.isEmpty()) {
      actions.add(Fields.action("It holds no data of a diagram, fit or proof", () -> {}));
      actions.getFirst().setEnabled(false);
    }
    return actions;
  }

  private void follow(IEditorInput input) {
    stopTracking.run();
    setInputWithNotify(input);
    setPartName(input.getName());
    file = Editors.pathOf(input).orElseGet(() -> Path.of(input.getName()));
    stopTracking =
        FileTracker.follow(
            input,
            next ->
                next.ifPresentOrElse(
                    this::follow, () -> getSite().getPage().closeEditor(this, false)),
            this::refresh);
    refresh();
  }

  private void refresh() {
    if (text == null) {
      return;
    }
    if (readAt != file.toFile().lastModified()) {
      read();
    }
    SavedAnalysis.Freshness freshness =
        saved
            .map(known -> OpenModels.freshness(known, file))
            .orElse(SavedAnalysis.Freshness.CURRENT);
    if (shownState.equals(List.of(readAt, freshness))) {
      return;
    }
    shownState = List.of(readAt, freshness);
    String sentence =
        saved
            .map(
                known ->
                    "Saved analysis of "
                        + known.modelPath().replaceFirst(".*/", "")
                        + ". "
                        + freshness.sentence())
            .orElse(failure);
    state.setText(sentence.replace("&", "&&"));
    origin.setText(saved.map(SavedAnalysis::origin).orElse("").replace("&", "&&"));
    buttons.setVisible(saved.isPresent());
    text.setText(saved.map(SavedAnalysis::modelText).orElse(""));
    text.getParent().layout(true);
    Map<String, Result> sections = saved.map(SavedAnalysis::sections).orElse(Map.of());
    String mark = freshness == SavedAnalysis.Freshness.CURRENT ? " · saved" : " · saved, stale";
    Sheet absent =
        new Sheet(
            Page.saying(
                Verdict.NOT_APPLICABLE,
                "Not saved",
                saved.isPresent() ? "This file has no such result." : failure),
            List.of());
    source.setStored(
        section ->
            sections.getOrDefault(section, Result.NONE).sheets().isEmpty()
                ? List.of(absent)
                : sections.get(section).sheets().stream()
                    .map(sheet -> sheet.marked(mark))
                    .toList());
  }

  private void read() {
    readAt = file.toFile().lastModified();
    try {
      saved = Optional.of(SavedAnalysis.read(file));
    } catch (StorageException e) {
      saved = Optional.empty();
      failure = e.getMessage();
    }
  }

  @Override
  public void setFocus() {
    text.setFocus();
    refresh();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == ModelSource.class ? type.cast(source) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    stopTracking.run();
    super.dispose();
  }
}
