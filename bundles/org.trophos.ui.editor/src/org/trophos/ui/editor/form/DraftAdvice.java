package org.trophos.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trophos.model.file.EquationDraft;
import org.trophos.model.formula.Spelling;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Says what is wrong with typed equations, and offers the remedies that take one click. */
final class DraftAdvice {
  private static final int MOST_SHOWN = 4;

  private final Link remedies;
  private final Label faults;
  private final List<UnaryOperator<String>> offered = new ArrayList<>();

  /** The consumer is given the change to the typed text that the user has chosen. */
  DraftAdvice(Composite parent, Consumer<UnaryOperator<String>> choose) {
    remedies = link(parent, index -> choose.accept(offered.get(Integer.parseInt(index))));
    faults = Heights.wrapping(Fields.label(parent, Palette.RED, ""));
    clear();
  }

  /** A line of muted text whose links report their targets. */
  static Link link(Composite parent, Consumer<String> follow) {
    Link link = Heights.wrapping(Palette.MUTED.paint(new Link(parent, SWT.NONE)));
    Palette.follow(link, () -> link.setLinkForeground(Palette.BLUE.color()));
    link.addListener(SWT.Selection, event -> follow.accept(event.text));
    return link;
  }

  void clear() {
    Heights.reveal(remedies, false);
    Heights.reveal(faults, false);
  }

  void show(EquationDraft draft) {
    offered.clear();
    List<String> lines = new ArrayList<>();
    draft
        .renamed()
        .forEach(
            (old, next) ->
                lines.add(
                    offer(
                        "Rename " + old + " to " + next + " everywhere",
                        typed -> EquationDraft.withName(typed, old, next))));
    List<String> unknown = draft.unknown();
    if (!unknown.isEmpty()) {
      lines.add(
          "Make a parameter of "
              + unknown.stream()
                  .map(
                      name ->
                          offer(name, typed -> EquationDraft.withParameters(typed, List.of(name))))
                  .collect(Collectors.joining(",  "))
              + (unknown.size() > 1
                  ? ",  or "
                      + offer("all of them", typed -> EquationDraft.withParameters(typed, unknown))
                  : ""));
    }
    remedies.setText(String.join("\n", lines));
    Heights.fit(remedies);
    Heights.reveal(remedies, !lines.isEmpty());
    // A name about which there is no more to say than the offer above is not listed again.
    List<String> messages =
        draft.problems().stream()
            .filter(
                problem ->
                    unknown.stream()
                        .noneMatch(
                            name ->
                                problem
                                    .message()
                                    .equals(
                                        "unknown name "
                                            + Spelling.quote(name)
                                            + "; make it a parameter")))
            .map(
                problem ->
                    (problem.span().length() > 0 ? "Line " + problem.line() + ": " : "")
                        + problem.message().replace("&", "&&"))
            .distinct()
            .toList();
    faults.setText(
        messages.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
            + (messages.size() > MOST_SHOWN
                ? "\nand " + (messages.size() - MOST_SHOWN) + " more"
                : ""));
    Heights.fit(faults);
    Heights.reveal(faults, !messages.isEmpty());
  }

  private String offer(String words, UnaryOperator<String> change) {
    offered.add(change);
    return "<a href=\"" + (offered.size() - 1) + "\">" + words + "</a>";
  }
}
