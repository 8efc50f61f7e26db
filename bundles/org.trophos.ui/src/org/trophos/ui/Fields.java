package org.trophos.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.Installation;

/** Input controls that behave alike wherever they appear. */
public final class Fields {
  public static final int SLIDER_STEPS = 1000;

  private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.css";

  /** Compact, and in colours that show on both backgrounds. */
  private static final String SLIDER_STYLE =
      """
      scale {padding: 6px 10px 7px;}
      trough {background: rgba(138, 146, 156, 0.4); border-color: transparent;}
      highlight {background: #2f8fcc; border-color: transparent;}
      slider {min-width: 12px; min-height: 12px; margin: -6px; background: #2f8fcc; border-color: #2f8fcc;}
      """;

  private static String lastFolder = System.getProperty("user.home", "");

  private Fields() {}

  /** A one-line field that reports a change on Enter, or when the focus leaves it. */
  public static Text text(Composite parent, String name, Consumer<String> onCommit) {
    Text field = plain(new Text(parent, SWT.SINGLE | SWT.BORDER));
    field.setData(GTK_STYLE, "entry {min-height: 24px; padding: 0 5px;}");
    return committing(field, name, onCommit);
  }

  /** The same, without a border, and aligned to one side. */
  public static Text bareText(
      Composite parent, String name, int alignment, Consumer<String> onCommit) {
    Text field = Palette.MUTED.paint(new Text(parent, SWT.SINGLE | alignment));
    field.setData(
        GTK_STYLE, "entry {min-height: 0; padding: 0 4px; border-width: 0; box-shadow: none;}");
    return committing(field, name, onCommit);
  }

  private static Text committing(Text field, String name, Consumer<String> onCommit) {
    name(field, name);
    Listener commit =
        event -> {
          if (!field.getText().equals(field.getData())) {
            field.setData(field.getText());
            onCommit.accept(field.getText());
          }
        };
    field.addListener(SWT.DefaultSelection, commit);
    field.addListener(SWT.FocusOut, commit);
    return field;
  }

  /** Shows a value in a field made by {@link #text}, without reporting it as the user's. */
  public static void show(Text field, String value) {
    field.setData(value);
    if (!field.getText().equals(value)) {
      field.setText(value);
      field.setSelection(field.isFocusControl() ? value.length() : 0);
    }
  }

  /** A slider from 0 to {@link #SLIDER_STEPS}. */
  public static Scale slider(Composite parent, String name) {
    Scale slider = Palette.TEXT.paint(new Scale(parent, SWT.HORIZONTAL));
    slider.setData(GTK_STYLE, SLIDER_STYLE);
    slider.setMaximum(SLIDER_STEPS);
    slider.setIncrement(SLIDER_STEPS / 200);
    slider.setPageIncrement(SLIDER_STEPS / 20);
    name(slider, name);
    return slider;
  }

  /** A list to choose from. The mouse wheel passes over it, so that scrolling changes no model. */
  public static Combo choice(Composite parent, String name, IntConsumer onChoice) {
    Combo combo = plain(new Combo(parent, SWT.READ_ONLY));
    name(combo, name);

    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0) {
            onChoice.accept(combo.getSelectionIndex());
          }
        });
    return combo;
  }

  public static void show(Combo combo, List<String> items, int selected) {
    if (!Arrays.asList(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != selected) {
      combo.select(selected);
    }
  }

  /** A label whose text is taken literally, ampersands too. */
  public static Label label(Composite parent, Palette colour, String text) {
    Label label = colour.paint(new Label(parent, SWT.WRAP));
    label.setText(text.replace("&", "&&"));
    return label;
  }

  public static Button button(Composite parent, String text, Runnable work) {
    Button button = plain(new Button(parent, SWT.PUSH));
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** Fills a menu afresh each time that it opens. */
  public static void offer(MenuManager menu, Supplier<List<IAction>> actions) {
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(opened -> actions.get().forEach(menu::add));
  }

  /** A button that opens a menu, whose items are made each time. */
  public static void menuButton(Composite parent, String text, Supplier<List<IAction>> items) {
    MenuManager manager = new MenuManager();
    offer(manager, items);
    Button button = plain(new Button(parent, SWT.PUSH));
    button.setText(text + " ▾");
    Menu menu = manager.createContextMenu(button);
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
    button.addListener(SWT.Dispose, event -> manager.dispose());
  }

  public static Button check(Composite parent, String text, Consumer<Boolean> onChange) {
    Button box = Palette.TEXT.paint(new Button(parent, SWT.CHECK));
    box.setText(text);
    box.setData(GTK_STYLE, "check {border-color: #8a929c;}");
    box.addListener(SWT.Selection, event -> onChange.accept(box.getSelection()));
    return box;
  }

  /** Lays a view's controls out in a row that wraps. */
  public static void row(Composite parent) {
    RowLayoutFactory.fillDefaults()
        .center(true)
        .wrap(true)
        .spacing(6)
        .extendedMargins(10, 6, 6, 0)
        .applyTo(parent);
  }

  public static IAction action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Asks for a file to open or to save, as the style says. */
  public static Optional<Path> askFile(int style, String title, String proposal, String pattern) {
    FileDialog dialog = new FileDialog(Tasks.shell(), style);
    dialog.setText(title);
    // What is saved is meant for elsewhere, and would be hard to find in the hidden workspace.
    dialog.setFilterPath(
        activeFolder()
            .filter(folder -> style == SWT.OPEN || !Path.of(folder).startsWith(Installation.home()))
            .orElse(lastFolder));
    dialog.setFileName(proposal);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(pattern, "*");
    // Unlike open, openDialog throws when the dialog is closed with Escape.
    Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
    if (file.isPresent() && style == SWT.SAVE) {
      lastFolder = dialog.getFilterPath();
    }
    return file;
  }

  public static Optional<Path> askFolder(String title) {
    DirectoryDialog dialog = new DirectoryDialog(Tasks.shell());
    dialog.setText(title);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** GTK has a dark look of its own, in which a disabled control or a placeholder can be told. */
  public static <T extends Control> T plain(T control) {
    if (SWT.getPlatform().equals("gtk")) {
      Palette.exempt(control);
    }
    return control;
  }

  private static Optional<String> activeFolder() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> Adapters.adapt(editor.getEditorInput(), IPathEditorInput.class))
        .map(input -> input.getPath().removeLastSegments(1).toOSString());
  }

  /** Names a control for screen readers. */
  public static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }
}
