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

/**
 * The model as a column: its equations, the parameters, the events, the family, and one function
 * with its curve.
 */
public final class FormPage {

  private final ScrolledComposite scroller;
  private final Composite root;
  private final Label title;
  private final Label complaint;
  private final Link problemLink;
  private final Composite columns;
  private final FormEdits edits;
  private final Combo family;
  private final FaultLine familyFault;
  private final EquationsSection equations;
  private final FunctionSection function;
  private final ParameterSection parameters;
  private final EventsSection events;
  private Optional<Problem> problem = Optional.empty();
  private Optional<Family> shownFamily = Optional.empty();

  /** The consumer is asked to show a problem in the source. */
  public FormPage(
      Composite parent, EditableText document, ModelSource model, Consumer<Problem> reveal) {
    edits = new FormEdits(document, this::complain);
    scroller = Palette.TEXT.paint(new ScrolledComposite(parent, SWT.V_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    root = Palette.TEXT.paint(new Composite(scroller, SWT.NONE));
    scroller.setContent(root);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 12, 8, 6).spacing(0, 6).applyTo(root);
    scroller.addListener(SWT.Resize, event -> fit());
    title = Fields.label(root, Palette.TEXT, "");
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    complaint = Fields.label(root, Palette.RED, "");
    problemLink = Palette.RED.paint(new Link(root, SWT.NONE));
    problemLink.addListener(SWT.Selection, event -> problem.ifPresent(reveal));
    columns = Palette.TEXT.paint(new Composite(root, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(columns);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(columns);
    for (Control line : List.of(title, complaint, problemLink)) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(1, SWT.DEFAULT)
          .exclude(true)
          .applyTo(line);
    }

    equations = new EquationsSection(section(), edits);
    parameters = new ParameterSection(section(), edits, model);
    events = new EventsSection(section(), edits);
    Composite last = section();
    family = Fields.choice(last, "Family", index -> changeFamily(Families.ALL.get(index)));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(family);
    familyFault = new FaultLine(last, 1);
    function = new FunctionSection(section(), edits);
    columns.addListener(SWT.Resize, event -> fit());
    columns.setVisible(false);
  }

  public Control control() {
    return scroller;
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
    if (!edits.isDragging()) {
      int height = scroller.getMinHeight();
      fit();
      // New lines above may have pushed the field in use out of sight.
      if (scroller.getMinHeight() > height
          && root.getDisplay().getFocusControl() instanceof Text field
          && Heights.column(field).equals(Optional.of(scroller))) {
        Heights.scrollTo(field);
      }
    }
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
    familyFault.show("");
    equations.show(model);
    function.show(analysis);
    parameters.show(model);
    events.show(model);
  }

  private void changeFamily(Family next) {
    if (!shownFamily.equals(Optional.of(next))
        && !edits.apply(
            (text, catalog) -> ModelEdits.withFamily(text, next, catalog), familyFault::show)) {
      shownFamily.ifPresent(kept -> family.select(Families.ALL.indexOf(kept)));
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

  private Composite section() {
    Composite section = Palette.TEXT.paint(new Composite(columns, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(4, 4).applyTo(section);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(section);
    return section;
  }

  private void fit() {
    int height = root.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y;
    if (height != scroller.getMinHeight()) {
      scroller.setMinHeight(height);
      root.layout(true, true);
    }
  }

  /** On behalf of a view. */
  public void apply(ModelSource.Edit edit) {
    edits.apply(edit);
  }
}
