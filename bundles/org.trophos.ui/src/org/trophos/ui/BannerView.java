package org.trophos.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Claims;
import org.trophos.analysis.Scout;
import org.trophos.analysis.Settings;
import org.trophos.document.Words;
import org.trophos.document.figure.Layer;

/** The top of every page: the tabs, the conclusion, and links to the theorems on which it rests. */
public final class BannerView extends AnalysisView {
  private static final int DOT = 12;

  private Optional<Controls> controls = Optional.empty();
  private Optional<Layer.Ink> regime = Optional.empty();

  private record Controls(Canvas dot, Link links, Label hint) {}

  public BannerView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected Arrangement arrangement() {
    return Arrangement.BANNER;
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(parent);
    Composite row = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().center(true).spacing(0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
    new PageTabs(row, getSite().getWorkbenchWindow());
    Canvas dot = Palette.TEXT.paint(new Canvas(row, SWT.NO_FOCUS));
    dot.setLayoutData(new RowData(3 * DOT, DOT));
    dot.addListener(
        SWT.Paint,
        event ->
            regime.ifPresent(
                ink -> {
                  event.gc.setAntialias(SWT.ON);
                  event.gc.setBackground(Palette.of(ink));
                  event.gc.fillOval(3 * DOT / 2, 0, DOT, DOT);
                }));
    dot.setToolTipText("The colour of this regime on the sliders");
    Link links = Palette.MUTED.paint(new Link(row, SWT.NONE));
    Palette.follow(links, () -> links.setLinkForeground(Palette.BLUE.color()));

    links.addListener(SWT.Selection, event -> Pages.show(event.text));
    Label hint = Fields.label(parent, Palette.BLUE, "");
    GridDataFactory.fillDefaults().indent(10, 0).hint(1, SWT.DEFAULT).exclude(true).applyTo(hint);

    controls = Optional.of(new Controls(dot, links, hint));
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Content plain = super.describe(analysis, settings);
    Optional<Layer.Ink> ink =
        AnalysisType.contributing(Scout.class).stream()
            .findFirst()
            .map(scout -> scout.ink(analysis));
    List<String> used =
        Standing.all(analysis).stream()
            .filter(standing -> standing.role() == Standing.Role.USED)
            .map(standing -> link(standing.type().view().orElseThrow(), standing.type().heading()))
            .toList();
    String links =
        (used.isEmpty()
                ? ""
                : (Claims.of(analysis).settling().isEmpty() ? "See " : "By ")
                    + Words.listed(used)
                    + ".  ")
            + link(Pages.STANDINGS, "Why?");
    return new Content(plain.page(), plain.figures(), Optional.of(() -> show(ink, links)));
  }

  /** The tabs stay, whatever else there is to say. */
  @Override
  protected Content completed(Content content) {
    return new Content(
        content.page(),
        content.figures(),
        content.controls().or(() -> Optional.of(() -> show(Optional.empty(), ""))));
  }

  private static String link(String view, String words) {
    return "<a href=\"" + view + "\">" + words + "</a>";
  }

  private void show(Optional<Layer.Ink> ink, String links) {
    controls.ifPresent(
        shown -> {
          regime = ink;
          shown.dot().redraw();
          String hint = source().map(ModelSource::hint).orElse("");
          if (!links.equals(shown.links().getText()) || !hint.equals(shown.hint().getText())) {
            shown.links().setText(links);
            shown.hint().setText(hint);
            shown.hint().setVisible(!hint.isEmpty());
            ((GridData) shown.hint().getLayoutData()).exclude = hint.isEmpty();
            shown.links().requestLayout();
            shown.hint().requestLayout();
          }
        });
  }
}
