package org.trophos.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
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
import org.eclipse.ui.ActiveShellExpression;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.trophos.model.file.Problem;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/**
 * The field in which equations are typed, with its faults underlined and an undo history of its
 * own.
 */
final class EquationsField {
  private static final int UNDO_STEPS = 200;

  private final TextViewer viewer;
  private final StyledText widget;
  private final IUndoManager history = new TextViewerUndoManager(UNDO_STEPS);
  private final List<IHandlerActivation> commands = new ArrayList<>();
  private List<Problem> problems = List.of();

  EquationsField(Composite parent) {
    viewer = new TextViewer(parent, SWT.MULTI | SWT.WRAP | SWT.BORDER);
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
    widget.addListener(SWT.Modify, event -> Heights.fit(widget));
    widget.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    widget.addListener(SWT.FocusIn, event -> takeCommands());
    widget.addListener(SWT.FocusOut, event -> releaseCommands());
    widget.addListener(SWT.Dispose, event -> releaseCommands());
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

  /** Otherwise Undo would go to the model, which has not seen a line that has a fault. */
  private void takeCommands() {
    releaseCommands();
    take(IWorkbenchCommandConstants.EDIT_UNDO, history::undo);
    take(IWorkbenchCommandConstants.EDIT_REDO, history::redo);
  }

  private void take(String command, Runnable work) {
    IHandlerService service =
        PlatformUI.getWorkbench()
            .getActiveWorkbenchWindow()
            .getActivePage()
            .getActivePart()
            .getSite()
            .getService(IHandlerService.class);
    commands.add(
        service.activateHandler(
            command,
            new ActionHandler(Fields.action("", work)),
            new ActiveShellExpression(widget.getShell())));
  }

  private void releaseCommands() {
    commands.forEach(command -> command.getHandlerService().deactivateHandler(command));
    commands.clear();
  }
}
