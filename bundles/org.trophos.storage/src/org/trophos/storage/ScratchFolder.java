package org.trophos.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A private temporary folder, which goes when it is closed or the process is interrupted. */
public final class ScratchFolder implements AutoCloseable {
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(AtomicFile::discard)));
  }

  private final Path path;

  public ScratchFolder() throws IOException {
    path = Files.createTempDirectory("trophos");
    OPEN.add(path);
  }

  public Path resolve(String name) {
    return path.resolve(name);
  }

  @Override
  public void close() {
    AtomicFile.discard(path);
    OPEN.remove(path);
  }
}
