package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.app.project.ImportModelWizard;
import org.trophos.app.project.NewModelWizard;
import org.trophos.app.project.NewProjectWizard;

/** Goes through the wizards of the File menu by their widgets. */
@ExtendWith(CleanWorkbench.class)
class WizardTest {
  @TempDir Path folder;
  private WizardDialog dialog;

  private static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Pond");
  }

  @BeforeEach
  void createProject() {
    open(new NewProjectWizard());
    assertFalse(button("Finish").isEnabled());
    fields().getFirst().setText("Pond");
    press("Finish");
  }

  @AfterEach
  void removeProject() throws CoreException {
    dialog.close();
    Driver.page().closeAllEditors(false);
    project().delete(true, true, null);
  }

  @Test
  void aNewProjectHasItsFoldersAndItsNameIsThenTaken() throws IOException {
    for (String part : List.of("models", "data", "analyses")) {
      assertTrue(project().getFolder(part).exists(), part);
    }
    assertEquals("# Pond\n", text("notes.md"));
    open(new NewProjectWizard());
    fields().getFirst().setText("Pond");
    assertFalse(button("Finish").isEnabled());
  }

  @Test
  void aSearchFindsAModelAndASecondCopyLeavesTheFirstAlone() throws Exception {
    for (String name : List.of("lotka-volterra.toml", "lotka-volterra-2.toml")) {
      open(new NewModelWizard());
      fields().getFirst().setText("unicorn");
      assertFalse(button("Finish").isEnabled() || button("Next").isEnabled());
      fields().getFirst().setText("LOTKA–volterra");
      assertTrue(dialog.getCurrentPage().getDescription().contains("Pond/models/" + name));
      press("Finish");
      assertEquals(name, Driver.page().getActiveEditor().getTitle());
      assertTrue(text("models/" + name).contains("N = \"r*N - a*N*P\""));
    }
  }

  @Test
  void theKeyboardChoosesAFamilyAndATypedNameStays() throws IOException {
    open(new NewModelWizard());
    Rectangle bounds = dialog.getShell().getBounds();
    assertTrue(
        bounds.width <= 1366
            && bounds.height <= dialog.getShell().getMonitor().getClientArea().height,
        bounds::toString);
    button("All").setSelection(false);
    button("Families").setSelection(true);
    press("Families");
    key(SWT.END);
    press("Next");
    assertEquals("model.toml", fields().getLast().getText());
    fields().getLast().setText("mine");
    press("< Back");
    key(SWT.HOME);
    key(SWT.ARROW_RIGHT);
    press("Finish");
    assertTrue(text("models/mine.toml").contains("family = \"gause\""));
  }

  @Test
  void thumbnailsAppearWithoutBeingAskedFor() {
    open(new NewModelWizard());
    fields().getFirst().setText("Rosenzweig enrichment");
    // Nothing on a card but the predators' nullcline is orange.
    Driver.waitUntil(() -> hasOrange(grid()));
  }

  @Test
  void anXppautFileIsPreviewedAndImportedAndABadOneIsLocated() throws Exception {
    Path good =
        Files.writeString(
            folder.resolve("lv.ode"), "par a=3,d=2\nx'=x*(a-x-y)\ny'=y*(x-d)\ndone\n");
    Path bad = Files.writeString(folder.resolve("bad.ode"), "par a=3\nx'=x*(a-\ndone\n");
    open(new ImportModelWizard());
    fields().getFirst().setText(folder.resolve("none.ode").toString());
    assertEquals("There is no such file.", dialog.getCurrentPage().getMessage());
    fields().getFirst().setText(bad.toString());
    assertTrue(dialog.getCurrentPage().getErrorMessage().startsWith("Line 2"));
    assertFalse(button("Finish").isEnabled());
    fields().getFirst().setText(good.toString());
    assertTrue(fields().getLast().getText().contains("[equations]"));
    press("Next");
    press("Finish");
    assertTrue(text("models/lv.toml").contains("a = 3"));
    Driver.assertShows("routh", "x = 2, y = 1");
  }

  private void open(IWorkbenchWizard wizard) {
    if (dialog != null) {
      dialog.close();
    }
    wizard.init(
        PlatformUI.getWorkbench(),
        project().exists() ? new StructuredSelection(project()) : StructuredSelection.EMPTY);
    dialog = new WizardDialog(Driver.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Driver.settle();
  }

  private static String text(String path) throws IOException {
    return Files.readString(project().getFile(path).getLocation().toPath());
  }

  private List<Text> fields() {
    return within(dialog.getCurrentPage().getControl(), Text.class).toList();
  }

  private Canvas grid() {
    return within(dialog.getCurrentPage().getControl(), Canvas.class).findFirst().orElseThrow();
  }

  private Button button(String text) {
    return within(dialog.getShell(), Button.class)
        .filter(button -> button.getText().replace("&", "").startsWith(text))
        .findFirst()
        .orElseThrow();
  }

  private void press(String text) {
    assertTrue(button(text).isEnabled(), text);
    button(text).notifyListeners(SWT.Selection, new Event());
    Driver.settle();
  }

  private void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    grid().notifyListeners(SWT.KeyDown, event);
  }

  /** Has the canvas paint itself into an image. */
  private static boolean hasOrange(Canvas canvas) {
    Image image = new Image(canvas.getDisplay(), 200, 100);
    Event event = new Event();
    event.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, event);
    event.gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return IntStream.range(0, 200 * 100)
        .mapToObj(k -> data.palette.getRGB(data.getPixel(k % 200, k / 200)))
        .anyMatch(colour -> colour.red > colour.green && colour.green > colour.blue + 60);
  }

  private static <T> Stream<T> within(Control control, Class<T> type) {
    Stream<Control> children =
        control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
    return Stream.concat(
        Stream.of(control).filter(type::isInstance).map(type::cast),
        children.filter(Control::getVisible).flatMap(child -> within(child, type)));
  }
}
