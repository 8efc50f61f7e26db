package org.trophos.cli;

import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.trophos.model.response.ProductRegistry;

/** The commands that the bundles contribute. */
final class Commands {
  private static final String POINT = "org.trophos.cli.commands";

  private Commands() {}

  /** Starts to read the registry, which takes as long as the parser of options does to start. */
  static void prepare() {
    Thread.ofPlatform().daemon().start(ProductRegistry::get);
  }

  /** Only the one that is named, if any is, since each takes time to load. */
  static List<Subcommand> neededFor(String[] arguments) {
    List<IConfigurationElement> all = ProductRegistry.ranked(POINT);
    List<IConfigurationElement> named =
        all.stream()
            .filter(
                command ->
                    arguments.length > 0 && arguments[0].equals(command.getAttribute("name")))
            .toList();
    return (named.isEmpty() ? all : named)
        .stream().map(command -> ProductRegistry.create(command, Subcommand.class)).toList();
  }
}
