package org.trophos.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.document.Page;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Figure;
import org.trophos.ui.chart.FigureChart;
import org.trophos.ui.chart.Gestures;

/** The layout that all analysis views share: controls, words, tables and plots. */
final class ContentPane {
  private final Arrangement arrangement;
  private final Composite root;
  private final SashForm sash;
  private final Composite words;
  private final Composite controls;
  private final PageText verdict;
  private final PageText tables;
  private final Composite plots;
  private final List<FigureChart> charts = new ArrayList<>();
  private final Gestures gestures;

  ContentPane(Composite parent, int plotDirection, Arrangement arrangement, Gestures gestures) {
    this.gestures = gestures;
    this.arrangement = arrangement;
    root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    sash = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
    sash.setSashWidth(2);
    Palette.follow(sash, () -> sash.setBackground(Palette.GRID.color()));
    words = Palette.TEXT.paint(new Composite(sash, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(words);
    controls =
        Palette.TEXT.paint(
            new Composite(
                arrangement == Arrangement.PLOTS || arrangement == Arrangement.CONTROLS
                    ? root
                    : words,
                SWT.NONE));
    controls.moveAbove(null);
    boolean alone = arrangement == Arrangement.CONTROLS;
    GridDataFactory.fillDefaults()
        .grab(true, alone)
        .hint(1, alone ? 1 : SWT.DEFAULT)
        .applyTo(controls);
    verdict = new PageText(words);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(verdict.control());
    tables = new PageText(sash);
    plots = Palette.TEXT.paint(new Composite(sash, SWT.NONE));
    plots.setLayout(new FillLayout(plotDirection));
    sash.setWeights(40, 40, 60);
  }

  Composite root() {
    return root;
  }

  /** The place for a view's own controls. */
  Composite controls() {
    return controls;
  }

  void resetZoom() {
    charts.forEach(FigureChart::resetZoom);
  }

  List<Figure> figuresInView() {
    return charts.stream().map(FigureChart::inView).toList();
  }

  /** While a slider is held. */
  void holdAxes(boolean hold) {
    charts.forEach(chart -> chart.holdAxes(hold));
  }

  void setBehind(boolean behind) {
    charts.forEach(chart -> chart.setBehind(behind));
  }

  void focus() {
    if (!verdict.control().isVisible() || !verdict.control().setFocus()) {
      (plots.isVisible() ? plots : controls).setFocus();
    }
  }

  /** Shows content. The zoom is kept if it belongs to the same model. */
  void show(Content content, String explanation, boolean sameModel) {
    boolean worded =
        arrangement != Arrangement.PLOTS
            || !explanation.isEmpty()
            || content.figures().isEmpty()
            || content.page().verdict() == Verdict.FAILS;
    if (worded) {
      verdict.explain(explanation);
      verdict.showVerdict(content.page(), arrangement == Arrangement.BANNER);
    }
    List<Page.Table> matrices =
        content.page().tables().stream().filter(table -> !table.isListing()).toList();
    tables.showTables(matrices);
    List<Figure> figures = content.figures();
    boolean changed = figures.size() != charts.size();
    while (charts.size() > figures.size()) {
      charts.removeLast().dispose();
    }
    while (charts.size() < figures.size()) {
      charts.add(new FigureChart(plots, gestures));
    }
    changed |= reveal(tables.control(), !matrices.isEmpty());
    changed |= reveal(words, worded);
    changed |= reveal(sash, arrangement != Arrangement.CONTROLS || content.controls().isEmpty());
    changed |= reveal(plots, !figures.isEmpty());
    changed |= reveal(controls, content.controls().isPresent());
    if (changed) {
      root.layout(true, true);
    }
    for (int i = 0; i < figures.size(); i++) {
      charts.get(i).show(figures.get(i), sameModel);
    }

    content.controls().ifPresent(Runnable::run);
  }

  private static boolean reveal(Control control, boolean visible) {
    boolean changed = control.getVisible() != visible;
    control.setVisible(visible);
    if (control.getLayoutData() instanceof GridData data) {
      data.exclude = !visible;
    }
    return changed;
  }
}
