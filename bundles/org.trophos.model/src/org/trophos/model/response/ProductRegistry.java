package org.trophos.model.response;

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
}
