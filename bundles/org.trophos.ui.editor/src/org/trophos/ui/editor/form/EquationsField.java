package org.trophos.ui.editor.form;

import java.util.List;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.swt.IFocusService;
import org.trophos.model.file.Problem;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/**
 * The field in which equations are typed, with its faults underlined and an undo history of its
 * own.
 */
final class EquationsField {
  private static final int UNDO_STEPS = 200;

  private final StyledText widget;
  private final IUndoManager history = new TextViewerUndoManager(UNDO_STEPS);

  private List<Problem> problems = List.of();

  /** The listener is told of each change to the text, by Undo too. */
  EquationsField(Composite parent, Runnable changed) {
    TextViewer viewer = new TextViewer(parent, SWT.MULTI | SWT.WRAP | SWT.BORDER);
    viewer.setDocument(new Document());
    viewer.setUndoManager(history);
    history.connect(viewer);
    widget = Heights.wrapping(viewer.getTextWidget());
    widget.setFont(JFaceResources.getTextFont());
    widget.setMargins(4, 3, 4, 3);
    widget.setWrapIndent(24);
    Palette.follow(widget, this::colour);
    widget
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Equations"));
    viewer.addTextListener(
        event -> {
          if (event.getDocumentEvent() != null) {
            Heights.fit(widget);
            changed.run();
          }
        });
    widget.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    // Otherwise Undo would go to the model, which has not seen a line that has a fault.
    PlatformUI.getWorkbench()
        .getService(IFocusService.class)
        .addFocusTracker(widget, getClass().getName());
    take(IWorkbenchCommandConstants.EDIT_UNDO, history::undo);
    take(IWorkbenchCommandConstants.EDIT_REDO, history::redo);
  }

  StyledText control() {
    return widget;
  }

  String text() {
    return widget.getText();
  }

  /** Starts afresh, with nothing to undo. */
  void reset(String text) {
    if (!text.equals(text())) {
      int caret = widget.getCaretOffset();
      type(text);
      widget.setCaretOffset(Math.min(caret, text.length()));
      history.reset();
    }
  }

  /** Replaces the text as if the user had. */
  void type(String text) {
    history.beginCompoundChange();
    widget.replaceTextRange(0, widget.getCharCount(), text);
    history.endCompoundChange();
    widget.setCaretOffset(widget.getCharCount());
  }

  /** What is typed from now on is undone apart from what came before. */
  void endStep() {
    history.beginCompoundChange();
    history.endCompoundChange();
  }

  void mark(List<Problem> found) {
    problems = found;
    colour();
  }

  private void colour() {
    widget.setBackground(Palette.BACKGROUND.color());
    widget.setForeground(Palette.TEXT.color());
    widget.setStyleRange(null);
    for (Problem problem : problems) {
      if (problem.span().length() > 0 && problem.span().end() <= widget.getCharCount()) {
        StyleRange style =
            new StyleRange(
                problem.span().offset(), problem.span().length(), Palette.RED.color(), null);
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_ERROR;
        widget.setStyleRange(style);
      }
    }
  }

  private void take(String command, Runnable work) {
    IHandlerService service = PlatformUI.getWorkbench().getService(IHandlerService.class);
    IHandlerActivation activation =
        service.activateHandler(
            command, new ActionHandler(Fields.action("", work)), new HasFocus());
    widget.addListener(SWT.Dispose, event -> service.deactivateHandler(activation));
  }

  @NonNullByDefault({})
  private final class HasFocus extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.valueOf(
          context.getVariable(ISources.ACTIVE_FOCUS_CONTROL_NAME) == widget);
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
    }
  }
}
