package org.trophos.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.trophos.analysis.AnalysisType;
import org.trophos.document.Words;

/** The four perspectives, and which of them has which view. */
public enum Pages {
  EXPLORE,
  THEOREMS,
  DIAGRAM,
  DATA;

  /** The one perspective of Trophos 0.1, which a saved layout may still have. */
  public static final String EARLIER = "org.trophos.app.perspective";

  /** The views that belong to no analysis. */
  public static final String ALONG = "org.trophos.ui.along.view";

  public static final String STANDINGS = "org.trophos.ui.standings.view";

  public String id() {
    return "org.trophos.app." + Words.key(this);
  }

  /** The ids of its analyses' views that are installed, without the banner. */
  public List<String> views() {
    return installed(
        type -> !type.is(AnalysisType.Trait.SUMMARY) && type.page().equals(Words.key(this)));
  }

  public static List<String> banners() {
    return installed(type -> type.is(AnalysisType.Trait.SUMMARY));
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public void open() {
    open(id());
  }

  static void open(String perspective) {
    page()
        .setPerspective(
            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
  }

  /** Goes to the page that has a view, unless this one has it too. */
  public static Optional<IViewPart> show(String view) {
    if (page().findViewReference(view) == null) {
      Arrays.stream(values())
          .filter(
              own ->
                  own.views().contains(view)
                      || own == EXPLORE && view.equals(ALONG)
                      || own == THEOREMS && view.equals(STANDINGS))
          .findFirst()
          .ifPresent(Pages::open);
    }
    try {
      return Optional.of(page().showView(view));
    } catch (PartInitException e) {
      Tasks.complain("View", "The view could not be opened: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static List<String> installed(Predicate<AnalysisType> wanted) {
    return AnalysisType.all().stream()
        .filter(wanted)
        .flatMap(type -> type.view().stream())
        .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
        .toList();
  }
}
