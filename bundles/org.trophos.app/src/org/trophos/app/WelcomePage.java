package org.trophos.app;

import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.trophos.app.project.Examples;
import org.trophos.app.project.NewModelWizard;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.ReadOnlyEditor;
import org.trophos.ui.Tasks;

/**
 * The first page, which leads to the examples. While it is in front, the views show the first of
 * them.
 */
@NonNullByDefault({})
public final class WelcomePage extends ReadOnlyEditor {
  private static final String ID = "org.trophos.app.welcome";

  private static final String EXAMPLES =
      """
      <a href="bolger-2020/fig4b-stable">A chemostat that is proved stable</a>
      <a href="seo-2015/example2.1-two-cycles phase">Two cycles around a stable equilibrium</a>
      <a href="eastman-2017/fig4.1-arctan diagram">A bifurcation diagram to draw</a>
      <a href="bolger-2020/fig5-ivlev sensitivity">Responses that look alike, yet disagree</a>
      <a href="own-equations/food-chain space">A chaotic food chain</a>""";

  private static final String OWN =
      """
      <a href="new">Make a new model</a>
      <a href="open">Open a model or an XPPAUT file</a>
      <a href="fit">Fit responses to feeding data</a>""";

  private final ModelSource example = new ModelSource();
  private Composite root;

  static void open() {
    try {
      page().openEditor(Input.ONLY, ID);
    } catch (PartInitException e) {
      Tasks.complain("Welcome", "The page could not be opened: " + e.getMessage());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    example.setText(Examples.firstText());
  }

  @Override
  public void createPartControl(Composite parent) {
    root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(22, 14).spacing(40, 5).applyTo(root);
    Label title = Fields.label(root, Palette.TEXT, "Welcome to Trophos");
    title.setFont(JFaceResources.getHeaderFont());
    GridDataFactory wide =
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(1, SWT.DEFAULT);
    wide.applyTo(title);
    wide.applyTo(
        Fields.label(
            root,
            Palette.TEXT,
            "See what a predator–prey or chemostat model does in the long run, whether that is proved, and whether it survives a different response function."));
    links("Start from an example", EXAMPLES);
    links("Start from your own", OWN);
    wide.indent(0, 8)
        .applyTo(
            Fields.label(
                root,
                Palette.MUTED,
                "The views around this page follow the model in front, and now show the first example. At the top right of each, ? explains it and the arrow exports its figure."));
  }

  private void links(String heading, String lines) {
    Composite column = Palette.TEXT.paint(new Composite(root, SWT.NONE));
    GridDataFactory.fillDefaults().indent(0, 8).applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(column);
    Fields.label(column, Palette.TEXT, heading)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    lines
        .lines()
        .forEach(
            line -> {
              Link link = Palette.TEXT.paint(new Link(column, SWT.NONE));
              Palette.follow(link, () -> link.setLinkForeground(Palette.BLUE.color()));
              link.setText(line);
              link.addListener(SWT.Selection, event -> follow(event.text.split(" ")));
            });
  }

  private static void follow(String[] target) {
    switch (target[0]) {
      case "new" -> Menus.wizard(new NewModelWizard());
      case "open" -> Menus.openFile();
      case "fit" -> Menus.show("org.trophos.ui.fit.view");
      default -> {
        Examples.open(target[0] + ".toml");
        Arrays.stream(target)
            .skip(1)
            .forEach(view -> Menus.show("org.trophos.ui." + view + ".view"));
      }
    }
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == ModelSource.class ? type.cast(example) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    example.setText("");
    super.dispose();
  }

  /** It is not restored, so the page is seen at the first start only. */
  private enum Input implements IEditorInput {
    ONLY;

    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      return Platform.getAdapterManager().getAdapter(this, type);
    }
  }
}
