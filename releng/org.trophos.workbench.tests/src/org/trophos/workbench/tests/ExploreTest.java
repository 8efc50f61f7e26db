package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophos.analysis.Track;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Pages;
import org.trophos.ui.slider.TrackSlider;

/** The pages, the sliders, and what each model keeps. */
@ExtendWith(CleanWorkbench.class)
class ExploreTest {
  private static final String SEO = "seo-2015/example2.1-two-cycles";
  private static final String STABLE = "bolger-2020/fig4b-stable";

  /** Seo and Wolkowicz 2015, Table 1. */
  @Test
  void aSliderHasTicksAtTheBifurcationsAndSnapsToThem() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(SEO));
    Canvas slider = Driver.slider("D");
    assertArrayEquals(
        new double[] {0.33779, 0.42639, 0.98548},
        ticks("D").stream().mapToDouble(Track.Tick::value).toArray(),
        1e-4);
    Driver.mouse(slider, SWT.MouseDown, 0.98);
    Driver.mouse(slider, SWT.MouseUp, 0.98);
    assertTrue(
        Driver.document(editor).get().contains("D = 0.98548"), Driver.document(editor).get());
    Driver.assertShows("along", "Hopf");
    assertEquals("D", Driver.view("along").content().figures().getFirst().x().label());
  }

  /** The Hopf point, at K = b + 2x* = 7, is fourteen times as far out as the model. */
  @Test
  void aDefaultRangeReachesTheNearestBifurcationOnEachSide() throws Exception {
    IFile file = Driver.example("far");
    file.create(
        "format = 1\nfamily = 'custom'\n[parameters]\nK = 0.5\n[equations]\nx = 'x*(1 - x/K) - x*y/(6.9 + x)'\ny = 'y*(139*x/(6.9 + x) - 1)'\n"
            .getBytes(StandardCharsets.UTF_8),
        IResource.NONE,
        null);
    Driver.open(file);
    assertArrayEquals(
        new double[] {0.05, 7}, ticks("K").stream().mapToDouble(Track.Tick::value).toArray(), 1e-6);
  }

  @Test
  void plotsNeitherBlankNorRescaleDuringADrag() throws Exception {
    Driver.open(Driver.example(SEO));
    AnalysisView phase = Driver.view("phase");
    Supplier<String> axes =
        () ->
            Driver.visible(Chart.class).stream()
                .map(chart -> chart.getAxisSet().getYAxis(0).getRange().toString())
                .toList()
                .toString();
    Canvas slider = Driver.slider("K");
    Driver.mouse(slider, SWT.MouseDown, 1);
    ticks("K");
    Driver.view("along");
    String before = axes.get();
    Content old = phase.content();
    Driver.mouse(slider, SWT.MouseMove, 2.5);
    Driver.waitUntil(
        () -> {
          assertFalse(phase.content().figures().isEmpty());
          return phase.content() != old && phase.content().figures().getFirst().x().upper() > 2.4;
        });
    assertEquals(before, axes.get());
    Driver.mouse(slider, SWT.MouseUp, 2.5);
    Driver.waitUntil(() -> !axes.get().equals(before));
  }

  @Test
  void eachModelKeepsItsRangesOrbitsAndDiagram() throws Exception {
    IEditorPart first = Driver.open(Driver.example(SEO));
    Driver.view("phase").clicked(0.1, 0.3, true);
    Text upper = (Text) Driver.slider("D").getParent().getParent().getChildren()[2];
    upper.setText("0.6");
    upper.notifyListeners(SWT.DefaultSelection, new Event());
    Driver.view("diagram");
    Driver.press("Draw");
    Driver.waitUntil(() -> isDrawn("0.6:"));
    IDE.openEditor(Driver.page(), Driver.example("bolger-2020/fig4a-prey-only"));
    assertFalse(hasBackwardOrbit());
    Driver.page().activate(first);
    assertTrue(hasBackwardOrbit());
    Driver.reopen(Driver.example(SEO));
    assertTrue(hasBackwardOrbit());
    assertEquals(0.6, ((TrackSlider) Driver.slider("D").getData()).range().upper());
    Driver.view("diagram");
    Driver.waitUntil(() -> isDrawn("0.6:"));
  }

  @Test
  void theBannerLinksToTheTheoremThatSettlesTheModel() throws Exception {
    Driver.open(Driver.example(STABLE));
    Pages.EXPLORE.open();
    Driver.view("conclusion");
    Link links =
        Driver.visible(Link.class).stream()
            .filter(link -> link.getText().contains("Why?"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        links.getText().contains(">Dulac<") && !links.getText().contains("Huang"), links.getText());
    Event click = new Event();
    click.text = "org.trophos.ui.dulac.view";
    links.notifyListeners(SWT.Selection, click);
    assertEquals(Pages.THEOREMS.id(), Driver.page().getPerspective().getId());
    Driver.view("standings");
    Map<String, String> rows = new HashMap<>();
    Driver.visible(Table.class).stream()
        .flatMap(table -> Arrays.stream(table.getItems()))
        .forEach(row -> rows.put(row.getText(0), row.getText(1)));
    assertEquals("Not needed", rows.get("Huang"));
    assertTrue(rows.get("Dulac").startsWith("Holds"), rows::toString);
  }

  @Test
  void notesStandBesideTheResultsAndHideNoModel() throws Exception {
    IEditorPart model = Driver.open(Driver.example(STABLE));
    IFile file = Driver.example("any").getProject().getFile("remarks.md");
    file.create(new byte[0], IResource.NONE, null);
    IEditorPart notes = IDE.openEditor(Driver.page(), file);
    Driver.settle();
    assertTrue(Driver.page().isPartVisible(model) && Driver.page().isPartVisible(notes));
    Driver.assertShows("conclusion", "globally stable");
    IEditorPart next = IDE.openEditor(Driver.page(), Driver.example(SEO));
    assertTrue(Driver.page().isPartVisible(next) && Driver.page().isPartVisible(notes));
  }

  @Test
  void theLyapunovViewCopiesItsFunction() throws Exception {
    Driver.open(Driver.example("own-equations/competitors"));
    Driver.assertShows("lyapunov", "competitive exclusion", "S = 0.6");
    Driver.press("Copy as LaTeX");
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String copied = String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
    assertTrue(copied.startsWith("V = \\int \\frac"), copied);
  }

  private static List<Track.Tick> ticks(String parameter) {
    TrackSlider slider = (TrackSlider) Driver.slider(parameter).getData();
    Driver.waitUntil(() -> !slider.ticks().isEmpty());
    return slider.ticks();
  }

  private static boolean isDrawn(String range) {
    return ((AnalysisView) Driver.page().findView("org.trophos.ui.diagram.view"))
        .content()
        .page()
        .sentence()
        .contains(range);
  }

  private static boolean hasBackwardOrbit() throws Exception {
    return Driver.view("phase").content().figures().getFirst().layers().stream()
        .anyMatch(layer -> layer.label().equals("backward orbit"));
  }
}
