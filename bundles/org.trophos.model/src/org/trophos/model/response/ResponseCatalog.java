package org.trophos.model.response;

import java.util.List;
import java.util.Optional;
import org.trophos.math.Lazy;

/**
 * The responses that formulas can call.
 *
 * @param rejected for each contribution that was set aside, the reason
 */
public record ResponseCatalog(List<Response> responses, List<String> rejected) {
  private static final Lazy<ResponseCatalog> INSTALLED =
      new Lazy<>(ResponseExtensions::readInstalled);

  /** All that plug-ins contribute, the built-in ones first. */
  public static ResponseCatalog installed() {
    return INSTALLED.get();
  }

  public Optional<Response> find(String name) {
    return responses.stream().filter(response -> response.name().equals(name)).findFirst();
  }

  public List<String> names() {
    return responses.stream().map(Response::name).toList();
  }
}
