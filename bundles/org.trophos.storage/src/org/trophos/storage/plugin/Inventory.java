package org.trophos.storage.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.trophos.api.Term;
import org.trophos.math.Lazy;
import org.trophos.model.Model;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.Installation;

/**
 * The responses in force, and the installed plug-ins that they come from.
 *
 * @param plugins without mere libraries, in the order in which they were installed
 */
public record Inventory(ResponseCatalog catalog, List<Plugin> plugins) {
  private static final Version API_VERSION = new Version(1, 0, 0);

  /**
   * What became of one installed plug-in.
   *
   * @param jars its own first, then its libraries; none if it is damaged
   * @param problems why it, or some of its responses, were set aside
   */
  public record Plugin(
      String id,
      String version,
      List<PluginJar> jars,
      List<Response> responses,
      List<String> problems) {
    public String vendor() {
      return jars.isEmpty() ? "" : jars.getFirst().vendor();
    }
  }

  static Inventory builtIn() {
    return new Inventory(ResponseCatalog.builtIn(), List.of());
  }

  public Optional<Plugin> find(String id) {
    return plugins.stream().filter(plugin -> plugin.id().equals(id)).findFirst();
  }

  /** Built-in responses have the version of Trophos. */
  public String versionOf(Response response) {
    return find(response.provider()).map(Plugin::version).orElseGet(Installation::version);
  }

  /** The plug-ins whose responses a model calls. */
  public List<Plugin> usedBy(Model model) {
    return model.formulas().stream()
        .flatMap(formula -> formula.calls().stream())
        .map(call -> call.response().provider())
        .distinct()
        .flatMap(id -> find(id).stream())
        .toList();
  }

  /** Loads one more plug-in, which runs its code. */
  Inventory with(PluginJar jar, List<PluginJar> libraries) {
    VersionRange api = jar.needs().getOrDefault(Term.class.getPackageName(), new VersionRange("0"));
    if (!api.includes(API_VERSION)) {
      return withBroken(
          jar.id(),
          jar.version().toString(),
          "it needs version "
              + api
              + " of the API, and this Trophos has "
              + API_VERSION
              + "; update Trophos");
    }
    List<PluginJar> jars = PluginJar.withLibraries(List.of(jar), libraries);
    Lazy<ClassLoader> loader = new Lazy<>(() -> new PluginLoader(jars));
    ResponseCatalog next =
        catalog.with(jar.id(), jar.declarations(), jar.translations(), loader::get);
    return with(
        next,
        new Plugin(
            jar.id(),
            jar.version().toString(),
            jars,
            next.responses().stream().skip(catalog.responses().size()).toList(),
            next.rejected().stream().skip(catalog.rejected().size()).toList()));
  }

  Inventory withBroken(String id, String version, String reason) {
    String problem = "The plug-in " + id + " was set aside: " + reason;
    return with(
        catalog.rejecting(problem),
        new Plugin(id, version, List.of(), List.of(), List.of(problem)));
  }

  private Inventory with(ResponseCatalog next, Plugin plugin) {
    return new Inventory(next, Stream.concat(plugins.stream(), Stream.of(plugin)).toList());
  }
}
