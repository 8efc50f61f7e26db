package org.trophos.storage.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.api.Term;
import org.trophos.storage.Archives;
import org.trophos.storage.StorageException;

/**
 * Loads a plug-in's classes, and its libraries', from memory. They see the JDK and the public API,
 * and no other part of Trophos.
 */
@NonNullByDefault({})
final class PluginLoader extends ClassLoader {
  private static final String API = Term.class.getPackageName() + ".";

  private final Map<String, byte[]> entries = new HashMap<>();
  private int room = PluginJar.LARGEST;

  PluginLoader(List<PluginJar> jars) {
    super(getPlatformClassLoader());
    for (PluginJar jar : jars) {
      try (ZipFile zip = new ZipFile(jar.file().toFile())) {
        for (ZipEntry entry : Archives.entries(zip)) {
          try (InputStream stream = zip.getInputStream(entry)) {
            if (entry.getName().endsWith(".jar")) {
              addNested(new ZipInputStream(stream));
            } else {
              add(entry, stream);
            }
          }
        }
      } catch (IOException e) {
        throw new IllegalStateException(
            jar.id() + " cannot be read: " + StorageException.reason(e), e);
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith(API)) {
      return Term.class.getClassLoader().loadClass(name);
    }
    byte[] bytes = entries.get(name.replace('.', '/') + ".class");
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public InputStream getResourceAsStream(String name) {
    return entries.containsKey(name)
        ? new ByteArrayInputStream(entries.get(name))
        : super.getResourceAsStream(name);
  }

  private void addNested(ZipInputStream jar) throws IOException {
    for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
      add(entry, jar);
    }
  }

  private void add(ZipEntry entry, InputStream stream) throws IOException {
    byte[] bytes = Archives.readAtMost(stream, room);
    room -= bytes.length;
    entries.putIfAbsent(entry.getName(), bytes);
  }
}
