package org.trophos.ui.editor.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.trophos.model.file.Problem;
import org.trophos.model.file.Span;
import org.trophos.ui.Palette;
import org.trophos.ui.editor.file.FileEditor;
import org.trophos.ui.editor.form.EditableText;

/** The model as text, with its errors marked in place. */
public final class SourcePage extends FileEditor implements EditableText {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

  private Annotation[] marks = {};

  public SourcePage() {
    setSourceViewerConfiguration(new SourceConfiguration(getPreferenceStore()));
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite page = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    ConversionOffer offer = new ConversionOffer(page, this, this::setFocus);
    Composite editor = new Composite(page, SWT.NONE);
    editor.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(editor);
    super.createPartControl(editor);
    ISourceViewer viewer = getSourceViewer();
    viewer.addTextListener(
        event -> {
          DocumentEvent change = event.getDocumentEvent();
          // Other formats have no use for the offer.
          if (change != null && !getEditorInput().getName().matches("(?is).*\\.(ode|xml|sbml)")) {
            offer.changed(
                new Span(
                    change.getOffset(), Objects.requireNonNullElse(change.getText(), "").length()));
          }
        });
    ((ITextViewerExtension) viewer).prependVerifyKeyListener(offer::pressed);
    Label themeWatcher = new Label(viewer.getTextWidget(), SWT.NONE);
    themeWatcher.setVisible(false);
    Palette.follow(themeWatcher, viewer::invalidateTextPresentation);
  }

  /** This page cannot close on its own. */
  @Override
  public void close(boolean save) {
    if (getSite() instanceof MultiPageEditorSite site) {
      site.getShell()
          .getDisplay()
          .asyncExec(
              () ->
                  Optional.ofNullable(site.getPage())
                      .ifPresent(page -> page.closeEditor(site.getMultiPageEditor(), save)));
    }
  }

  /** Reports the text now and after every change, including a change of file. */
  public void onEdit(Consumer<String> listener) {
    getSourceViewer()
        .addTextListener(
            event -> {
              if (event.getDocumentEvent() != null) {
                listener.accept(text());
              }
            });
    addPropertyListener(
        (origin, property) -> {
          if (property == PROP_INPUT) {
            listener.accept(text());
          }
        });
    listener.accept(text());
  }

  public void mark(List<Problem> problems) {
    if (getSourceViewer() != null
        && getSourceViewer().getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> added = new HashMap<>();
      problems.forEach(
          p ->
              added.put(
                  new Annotation(ERROR, false, p.message()),
                  new Position(p.span().offset(), p.span().length())));
      model.replaceAnnotations(marks, added);
      marks = added.keySet().toArray(Annotation[]::new);
    }
  }

  @Override
  public String text() {
    return document().map(IDocument::get).orElse("");
  }

  /** Only the part that differs is replaced, so the caret and the marks keep their places. */
  @Override
  public void replace(String next) {
    String now = text();
    if (now.equals(next) || !validateEditorInputState()) {
      return;
    }
    int shorter = Math.min(now.length(), next.length());
    int head = 0;
    while (head < shorter && now.charAt(head) == next.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && now.charAt(now.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
      tail++;
    }
    try {
      document()
          .orElseThrow()
          .replace(head, now.length() - head - tail, next.substring(head, next.length() - tail));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void group(boolean start) {
    IRewriteTarget target = getAdapter(IRewriteTarget.class);
    if (start) {
      target.beginCompoundChange();
    } else {
      target.endCompoundChange();
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(@Nullable IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    addAction(menu, ITextEditorActionConstants.CONTENT_ASSIST);
  }

  private Optional<IDocument> document() {
    return Optional.ofNullable(getDocumentProvider())
        .map(provider -> provider.getDocument(getEditorInput()));
  }
}
