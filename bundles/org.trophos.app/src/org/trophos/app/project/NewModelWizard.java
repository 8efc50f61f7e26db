package org.trophos.app.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.trophos.model.Families;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.ui.Fields;
import org.trophos.ui.Tasks;

/** Creates a working model, from a family's typical values or from an example. */
@NonNullByDefault({})
public final class NewModelWizard extends Wizard implements INewWizard {
  private final Map<String, Tasks.Task<String>> starts = new LinkedHashMap<>();
  private ModelFilePage page;
  private Combo start;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    Families.ALL.forEach(
        family ->
            starts.put(
                "Family: " + family.label(),
                cancellation -> ModelEdits.starter(family, ResponseCatalog.builtIn())));
    Examples.all()
        .forEach(
            (name, entry) ->
                starts.put(
                    "Example: " + name.replaceFirst("\\.toml$", ""),
                    cancellation -> Examples.text(entry)));
    page =
        new ModelFilePage(
            selection,
            "Start from a family's typical values, or from one of the papers' examples.",
            parent -> {
              Composite row = new Composite(parent, SWT.NONE);
              GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
              new Label(row, SWT.NONE).setText("&Start from:");
              start = Fields.choice(row, "Start from", index -> {});
              Fields.show(start, List.copyOf(starts.keySet()), 0);
            });
    setWindowTitle("New Model");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.create(getWindowTitle(), starts.get(start.getText()));
  }
}
