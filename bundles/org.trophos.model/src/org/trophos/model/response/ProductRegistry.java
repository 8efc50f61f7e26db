package org.trophos.model.response;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.trophos.math.Lazy;

/** The extensions of the product's own bundles, with the OSGi framework or without it. */
public final class ProductRegistry {
  private static final Lazy<IExtensionRegistry> PLAIN = new Lazy<>(PlainRegistry::ofClassPath);

  private ProductRegistry() {}

  public static IExtensionRegistry get() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return registry == null ? PLAIN.get() : registry;
  }

  /** What extends a point, by the whole number in its attribute "rank", if it has one. */
  public static List<IConfigurationElement> ranked(String point) {
    return Arrays.stream(get().getConfigurationElementsFor(point))
        .sorted(
            Comparator.comparingInt(
                element ->
                    Integer.parseInt(
                        Objects.requireNonNullElse(element.getAttribute("rank"), "0"))))
        .toList();
  }

  /** An instance of the class that an extension names. */
  public static <T> T create(IConfigurationElement element, Class<T> type) {
    try {
      return Objects.requireNonNull(type.cast(element.createExecutableExtension("class")));
    } catch (CoreException e) {
      throw new IllegalStateException(
          element.getContributor().getName() + ": " + e.getMessage(), e);
    }
  }
}
