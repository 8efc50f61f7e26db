package org.trophos.app;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.trophos.ui.Pages;

/** The layouts of the pages: the model on the left, and the banner above the results. */
@NonNullByDefault({})
public final class Layouts implements IPerspectiveFactory {
  private static final float MODEL = 0.28f;
  private static final float BANNER = 0.2f;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    Pages page =
        Arrays.stream(Pages.values())
            .filter(own -> own.id().equals(layout.getDescriptor().getId()))
            .findFirst()
            .orElse(Pages.THEOREMS);
    String editors = layout.getEditorArea();
    List<String> views = page.views();
    IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, MODEL, editors);
    for (String banner : Pages.banners()) {
      layout.addStandaloneView(banner, false, IPageLayout.TOP, BANNER, "results");
    }
    IFolderLayout lists =
        layout.createFolder(
            "lists", IPageLayout.BOTTOM, page == Pages.THEOREMS ? 0.6f : 0.76f, editors);
    if (page == Pages.THEOREMS) {
      lists.addView(Pages.STANDINGS);
    }
    lists.addView(IPageLayout.ID_PROJECT_EXPLORER);
    if (page == Pages.EXPLORE) {
      views.stream().limit(1).forEach(results::addView);
      IFolderLayout beside = layout.createFolder("beside", IPageLayout.RIGHT, 0.56f, "results");
      views.stream().skip(1).forEach(beside::addView);
      layout.createFolder("along", IPageLayout.BOTTOM, 0.5f, "beside").addView(Pages.ALONG);
    } else {
      views.forEach(results::addView);
    }
    Stream.of(
            "org.trophos.app.modelWizard",
            "org.trophos.app.projectWizard",
            "org.eclipse.ui.wizards.new.folder",
            "org.eclipse.ui.wizards.new.file")
        .forEach(layout::addNewWizardShortcut);
  }

  /** The views of all the pages, in reading order. */
  static List<IViewDescriptor> views() {
    return Stream.of(
            Stream.of(IPageLayout.ID_PROJECT_EXPLORER),
            Pages.banners().stream(),
            Arrays.stream(Pages.values()).flatMap(page -> page.views().stream()),
            Stream.of(Pages.ALONG, Pages.STANDINGS))
        .flatMap(Function.identity())
        .flatMap(id -> Stream.ofNullable(PlatformUI.getWorkbench().getViewRegistry().find(id)))
        .toList();
  }
}
