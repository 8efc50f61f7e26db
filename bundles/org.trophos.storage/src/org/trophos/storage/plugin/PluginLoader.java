package org.trophos.storage.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.api.Term;
import org.trophos.storage.StorageException;

/**
 * Loads a plug-in's classes, and its libraries', from memory. They see the JDK and the public API,
 * and no other part of Trophos.
 */
@NonNullByDefault({})
final class PluginLoader extends ClassLoader {
  private static final String API = Term.class.getPackageName() + ".";

  private final Map<String, byte[]> entries = new HashMap<>();

  PluginLoader(List<PluginJar> jars) {
    super(getPlatformClassLoader());
    try {
      JarContents.unpack(jars, entries::putIfAbsent);
    } catch (IOException e) {
      throw new IllegalStateException(
          jars.getFirst().id() + " cannot be read: " + StorageException.reason(e), e);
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
}
