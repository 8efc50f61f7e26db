package org.trophos.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.trophos.model.file.Problem;
import org.trophos.ui.LatestJob;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Snapshot;
import org.trophos.ui.editor.file.Editors;
import org.trophos.ui.editor.form.FormPage;
import org.trophos.ui.editor.source.SourcePage;

/** Two pages over one document. The source page owns it, with its undo history and dirty state. */
public final class ModelEditor extends MultiPageEditorPart {

  private static final int SOURCE = 1;

  private final SourcePage source = new SourcePage();
  private final ModelSource model = new ModelSource();
  private Optional<FormPage> form = Optional.empty();
  private Optional<ChoiceKeeper> keeper = Optional.empty();

  @Override
  protected void createPages() {
    keeper = Optional.of(new ChoiceKeeper(model, Editors.pathOf(getEditorInput())));
    FormPage page = new FormPage(getContainer(), source, model, this::reveal);
    form = Optional.of(page);
    setPageText(addPage(page.control()), "Form");
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException("The model could not be opened", e);
    }
    setPartName(source.getTitle());
    LatestJob job = new LatestJob(page.control());
    model.addListener(() -> check(job, page));
    model.onEdit(page::apply);
    model.onCommand(id -> source.getAction(id).run());
    source.onEdit(model::setText);
    Editors.onReturn(getContainer(), this::catchUp);
  }

  /** Reads the text in the background, then marks its errors and fills the form. */
  private void check(LatestJob job, FormPage page) {
    Snapshot snapshot = model.snapshot();
    job.submit(
        () -> {
          Snapshot.Reading reading = snapshot.reading();
          return () -> {
            source.mark(reading.problems());
            page.show(reading);
          };
        });
  }

  private void reveal(Problem problem) {
    setActivePage(SOURCE);
    source.selectAndReveal(problem.span().offset(), problem.span().length());
  }

  SourcePage source() {
    return source;
  }

  @Override
  protected void handlePropertyChange(int property) {
    if (property == PROP_INPUT || property == PROP_TITLE) {
      setInput(source.getEditorInput());
      keeper.ifPresent(own -> own.moveTo(Editors.pathOf(getEditorInput())));
      setPartName(source.getTitle());
    }
    super.handlePropertyChange(property);
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    form.ifPresent(FormPage::commit);
    source.doSave(monitor);
  }

  @Override
  public void doSaveAs() {
    form.ifPresent(FormPage::commit);
    source.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void setFocus() {
    super.setFocus();
    catchUp();
  }

  /** Notices what has been done outside, to the file or to the plug-ins. */
  private void catchUp() {
    source.checkFile();
    model.followPlugins();
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == ModelSource.class) {
      return type.cast(model);
    }
    return type == ITextEditor.class ? type.cast(source) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    keeper.ifPresent(ChoiceKeeper::flush);
    model.close();
    super.dispose();
  }
}
