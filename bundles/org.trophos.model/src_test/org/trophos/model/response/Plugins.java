package org.trophos.model.response;

import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** Builds catalogues from declarations, as plug-ins would contribute them. */
public final class Plugins {
  public static final ResponseCatalog SMALL =
      declaring(
          """
          <response name="monod" formula="a*x/(b + x)">
            <parameter name="a" positive="true"/><parameter name="b" positive="true"/>
          </response>
          <response name="holling4" formula="a*x/(b + x + x^2/c)">
            <parameter name="a"/><parameter name="b"/><parameter name="c" default="4"/>
          </response>
          """);

  private Plugins() {}

  static ResponseCatalog declaring(String responses) {

    String xml =
        "<?eclipse version=\"3.4\"?><plugin><extension point=\"org.trophos.model.responses\">"
            + responses
            + "</extension></plugin>";
    return ResponseCatalog.EMPTY.with(
        "org.example",
        xml.getBytes(StandardCharsets.UTF_8),
        new Properties(),
        Plugins.class::getClassLoader);
  }
}
