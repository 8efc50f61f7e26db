package org.trophos.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs a command in an Equinox framework that holds only the bundles without a user interface. That
 * starts several times faster than the whole product. Its state is in a folder of its own, so any
 * number of commands can run at once, from a read-only installation too.
 */
public final class CommandLauncher {
  private static final String COMMANDS = "org.trophos.cli";
  private static final String REGISTRY = "org.eclipse.equinox.registry";
  private static final Set<String> BUNDLES =
      Set.of(
          "com.google.gson",
          "picocli",
          "org.apache.commons.math3",
          "org.eclipse.equinox.common",
          REGISTRY,
          "org.tomlj",
          "org.trophos.math",
          "org.trophos.model",
          "org.trophos.responses",
          "org.trophos.theorems",
          "org.trophos.report",
          COMMANDS);

  private CommandLauncher() {}

  /** The first argument is the product's folder; the rest are the user's. */
  public static void main(String[] arguments) {
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    int status = 1;
    try {
      Map<String, Bundle> bundles = start(Path.of(arguments[0], "plugins"));
      Object result =
          bundles
              .get(COMMANDS)
              .loadClass(COMMANDS + ".TrophosCommand")
              .getMethod("run", String[].class, PrintWriter.class, PrintWriter.class)
              .invoke(null, Arrays.copyOfRange(arguments, 1, arguments.length), out, err);
      status = result instanceof Integer code ? code : status;
    } catch (IOException | BundleException | ReflectiveOperationException | RuntimeException e) {
      err.println("trophos: could not finish: " + Objects.requireNonNullElse(e.getCause(), e));
    }
    out.flush();
    err.flush();
    System.exit(status);
  }

  private static Map<String, Bundle> start(Path plugins) throws IOException, BundleException {
    Path storage = Files.createTempDirectory("trophos");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(storage.toFile())));
    Map<String, String> settings =
        Map.of(
            Constants.FRAMEWORK_STORAGE,
            storage.toString(),
            "osgi.instance.area",
            "@none",
            "eclipse.noRegistryCache",
            "true",
            "eclipse.stateSaveDelayInterval",
            "-1");
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow().newFramework(settings);
    framework.start();
    Map<String, Bundle> bundles = new HashMap<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins)) {
      for (Path jar : jars) {
        String name = jar.getFileName().toString().split("_")[0];
        if (BUNDLES.contains(name)) {
          bundles.put(name, framework.getBundleContext().installBundle("reference:file:" + jar));
        }
      }
    }
    if (bundles.size() < BUNDLES.size()) {
      throw new IOException("files are missing from " + plugins + "; install Trophos again");
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    bundles.get(REGISTRY).start();
    return bundles;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(CommandLauncher::delete);
    }
    file.delete();
  }
}
