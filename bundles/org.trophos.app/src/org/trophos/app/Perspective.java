package org.trophos.app;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;

/** The window's layout. A view whose bundle is absent is left out. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.trophos.app.perspective";

  private static final List<String> SUMMARY = List.of("org.trophos.ui.conclusion.view");
  private static final List<String> THEOREMS =
      List.of(
          "org.trophos.ui.routh.view",
          "org.trophos.ui.dulac.view",
          "org.trophos.ui.huang.view",
          "org.trophos.ui.harrison.view",
          "org.trophos.ui.nullcline.view",
          "org.trophos.ui.proof.view",
          "org.trophos.ui.phase.view",
          "org.trophos.ui.series.view",
          "org.trophos.ui.space.view",
          "org.trophos.ui.diagram.view",
          "org.trophos.ui.fit.view",
          "org.trophos.ui.sensitivity.view");

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();

    IFolderLayout theorems = layout.createFolder("theorems", IPageLayout.BOTTOM, 0.485f, editors);
    installed(THEOREMS).forEach(view -> theorems.addView(view.getId()));
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.192f, editors);
    IFolderLayout summary = layout.createFolder("summary", IPageLayout.RIGHT, 0.74f, editors);
    installed(SUMMARY).forEach(view -> summary.addView(view.getId()));
  }

  /** The views of the layout, in reading order. */
  static List<IViewDescriptor> views() {
    return installed(
        Stream.of(List.of(IPageLayout.ID_PROJECT_EXPLORER), SUMMARY, THEOREMS)
            .flatMap(List::stream)
            .toList());
  }

  private static List<IViewDescriptor> installed(List<String> ids) {
    return ids.stream()
        .flatMap(id -> Stream.ofNullable(PlatformUI.getWorkbench().getViewRegistry().find(id)))
        .toList();
  }
}
