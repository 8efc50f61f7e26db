package org.trophos.model.response;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trophos.math.Lazy;

/**
 * The responses that formulas can call.
 *
 * @param rejected for each contribution that was set aside, the reason
 */
public record ResponseCatalog(List<Response> responses, List<String> rejected) {
  /** The id of the extension point. */
  public static final String POINT = "org.trophos.model.responses";

  public static final ResponseCatalog EMPTY = new ResponseCatalog(List.of(), List.of());

  private static final Lazy<ResponseCatalog> BUILT_IN = new Lazy<>(ResponseExtensions::readProduct);

  /** Those that the product's own bundles contribute. */
  public static ResponseCatalog builtIn() {
    return BUILT_IN.get();
  }

  /** These and a plug-in's. Whatever is wrong with the plug-in ends up among the rejected. */
  public ResponseCatalog with(
      String plugin, byte[] declarations, Properties translations, Supplier<ClassLoader> loader) {
    try {
      ResponseCatalog next =
          ResponseExtensions.read(
              this, PlainRegistry.ofPlugin(plugin, declarations, translations, loader));
      if (next.equals(this)) {
        throw new IllegalArgumentException("its plugin.xml declares no response");
      }
      return next;
    } catch (IllegalArgumentException e) {
      return rejecting("The plug-in " + plugin + " was set aside: " + e.getMessage());
    }
  }

  public ResponseCatalog rejecting(String reason) {
    return new ResponseCatalog(
        responses, Stream.concat(rejected.stream(), Stream.of(reason)).toList());
  }

  public Optional<Response> find(String name) {
    return responses.stream().filter(response -> response.name().equals(name)).findFirst();
  }

  /** Those that are functions of the prey alone. */
  public List<Response> ofPreyAlone() {
    return responses.stream().filter(response -> !response.needsPredator()).toList();
  }

  public List<String> names() {
    return responses.stream().map(Response::name).toList();
  }
}
