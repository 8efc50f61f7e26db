package org.trophos.app.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.plugin.Delivery;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.plugin.PluginJar;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Tasks;

/**
 * Changes the installed plug-ins with the user's consent, and brings the open models up to date.
 */
public final class PluginInstaller {
  private static final String TITLE = "Install Plug-in";

  private PluginInstaller() {}

  /** Installs from a path or an address, and returns what was installed. */
  static List<Inventory.Plugin> install(String source) {
    return install(
        source,
        delivery ->
            delivery
                .warning()
                .map(
                    warning ->
                        Tasks.confirm(
                            TITLE,
                            warning + "\n\nInstall it only if you trust where it came from.",
                            "Install"))
                .orElse(true));
  }

  /** Offers the plug-ins that came with a project, if any of them is not installed. */
  public static void offerMissing(Path folder) {
    install(
        folder.toString(),
        delivery -> {
          Inventory inventory = PluginStore.users().inventory();
          List<PluginJar> plugins =
              delivery.jars().stream().filter(PluginJar::offersResponses).toList();
          return plugins.stream().anyMatch(jar -> inventory.find(jar.id()).isEmpty())
              && Tasks.confirm(
                  TITLE,
                  "This project comes with the plug-ins that its models use: "
                      + plugins.stream()
                          .map(jar -> jar.id() + " " + jar.version())
                          .collect(Collectors.joining(", "))
                      + "."
                      + delivery.warning().map(warning -> "\n\n" + warning).orElse(""),
                  "Install");
        });
  }

  static void remove(String id) {
    if (Tasks.confirm(
        "Remove Plug-in",
        "Models that use "
            + id
            + " cannot be analysed until it is installed again. Saved analyses still open.",
        "Remove")) {
      Tasks.run(
          "Remove Plug-in",
          cancellation -> {
            PluginStore.users().remove(id);
            return id;
          });
      updateEditors();
    }
  }

  private static List<Inventory.Plugin> install(String source, Predicate<Delivery> consent) {
    Optional<Delivery> fetched =
        Tasks.run(TITLE, cancellation -> Delivery.fetch(source, cancellation));
    if (fetched.isEmpty()) {
      return List.of();
    }
    try (Delivery delivery = fetched.get()) {
      return consent.test(delivery)
          ? Tasks.run(TITLE, cancellation -> PluginStore.users().install(delivery))
              .orElse(List.of())
          : List.of();
    } finally {
      updateEditors();
    }
  }

  private static void updateEditors() {
    for (IEditorReference editor :
        PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage().getEditorReferences()) {
      Optional.ofNullable(Adapters.adapt(editor.getPart(false), ModelSource.class))
          .ifPresent(ModelSource::followPlugins);
    }
  }
}
