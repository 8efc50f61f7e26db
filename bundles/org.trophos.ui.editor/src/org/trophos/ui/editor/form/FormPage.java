package org.trophos.ui.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Analysis;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.Problem;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.Snapshot;

/** The model as a form: family and equations, one function with its curve, and the parameters. */
public final class FormPage {
  private static final int NARROWEST = 640;

  private final Composite root;
  private final Label title;
  private final Label complaint;
  private final Link problemLink;
  private final Composite columns;
  private final FormEdits edits;
  private final Combo family;
  private final EquationsSection equations;
  private final FunctionSection function;
  private final ParameterSection parameters;
  private Optional<Problem> problem = Optional.empty();
  private Optional<Family> shownFamily = Optional.empty();

  /** The consumer is asked to show a problem in the source. */
  public FormPage(Composite parent, EditableText document, Consumer<Problem> reveal) {
    edits = new FormEdits(document, this::complain);
    ScrolledComposite scroller = Palette.TEXT.paint(new ScrolledComposite(parent, SWT.H_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinWidth(NARROWEST);
    root = Palette.TEXT.paint(new Composite(scroller, SWT.NONE));
    scroller.setContent(root);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 4, 8, 0).spacing(0, 6).applyTo(root);
    title = Fields.label(root, Palette.TEXT, "");
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    complaint = Fields.label(root, Palette.RED, "");
    problemLink = Palette.RED.paint(new Link(root, SWT.NONE));
    problemLink.addListener(SWT.Selection, event -> problem.ifPresent(reveal));
    columns = Palette.TEXT.paint(new Composite(root, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(columns);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
    for (Control line : List.of(title, complaint, problemLink)) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(1, SWT.DEFAULT)
          .exclude(true)
          .applyTo(line);
    }

    Composite first = column(215);
    family = Fields.choice(first, "Family", index -> changeFamily(edits, Families.ALL.get(index)));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(family);
    equations = new EquationsSection(first, edits);
    function = new FunctionSection(column(205), edits);
    parameters = new ParameterSection(column(285), edits);
    columns.setVisible(false);
  }

  public Control control() {
    return root.getParent();
  }

  public void show(Snapshot.Reading reading) {
    problem = reading.problems().stream().findFirst();
    String link =
        problem
            .map(
                p ->
                    "Line "
                        + p.line()
                        + ": "
                        + p.message().replace("&", "&&").replace("<", "\\<")
                        + "\n<a>Mend it in the source</a>")
            .orElse("");
    setLine(problemLink, link, problemLink::setText);
    complain("");
    columns.setVisible(problem.isEmpty());
    reading.analysis().ifPresent(this::show);
  }

  /** Takes in what has been typed into a field but not yet entered. */
  public void commit() {
    equations.commit();
    if (root.getDisplay().getFocusControl() instanceof Text field && field.getData() != null) {
      field.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  private void show(Analysis analysis) {
    Model model = analysis.model();
    setLine(title, model.title().replace("&", "&&"), title::setText);
    shownFamily = Families.find(model.family().name());
    Fields.show(
        family,
        Families.ALL.stream().map(Family::label).toList(),
        Families.ALL.indexOf(shownFamily.orElseThrow()));
    equations.show(model);
    function.show(analysis);
    parameters.show(model);
  }

  private void changeFamily(FormEdits edits, Family next) {
    if (!shownFamily.equals(Optional.of(next))) {
      edits.apply((text, catalog) -> ModelEdits.withFamily(text, next, catalog));
    }
  }

  private void complain(String message) {
    setLine(complaint, message.replace("&", "&&"), complaint::setText);
  }

  /** A line of text that takes no room while it is empty. */
  private void setLine(Control line, String text, Consumer<String> setter) {
    if (!text.equals(line.getData())) {
      line.setData(text);
      setter.accept(text);
      line.setVisible(!text.isEmpty());
      ((GridData) line.getLayoutData()).exclude = text.isEmpty();
      root.layout(true);
    }
  }

  private Composite column(int width) {
    Composite column = Palette.TEXT.paint(new Composite(columns, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(4, 4).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, 1).applyTo(column);
    return column;
  }

  /** On behalf of a view. */
  public void apply(ModelSource.Edit edit) {
    edits.apply(edit);
  }
}
