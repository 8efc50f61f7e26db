package org.trophos.storage.plugin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.trophos.math.Cancellation;
import org.trophos.storage.Archives;
import org.trophos.storage.StorageException;

/** Reads whole files from the disk or the web. */
final class Addresses {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final int CHUNK = 1 << 16;

  private Addresses() {}

  static byte[] read(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return Archives.readAtMost(stream, PluginJar.LARGEST);
    }
  }

  static Optional<byte[]> readIfPresent(Path file) throws IOException {
    return Files.isRegularFile(file) ? Optional.of(read(file)) : Optional.empty();
  }

  /** Nothing if there is no such file. */
  static Optional<byte[]> read(URI address, Cancellation cancellation)
      throws IOException, StorageException {
    if ("file".equals(address.getScheme())) {
      return readIfPresent(Path.of(address));
    }
    boolean local =
        String.valueOf(address.getHost()).matches("localhost|127\\.0\\.0\\.1|\\[::1\\]");
    if (!"https".equalsIgnoreCase(address.getScheme())
        && !(local && "http".equalsIgnoreCase(address.getScheme()))) {
      throw new StorageException(
          address, "plug-ins could be altered on the way from this address; use https");
    }
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    // Redirects are followed only within one scheme, so https stays https.
    connection.setInstanceFollowRedirects(!local);
    try {
      int status = connection.getResponseCode();
      // Some hosts answer "forbidden" for a file that they lack.
      if (status == HttpURLConnection.HTTP_NOT_FOUND
          || status == HttpURLConnection.HTTP_FORBIDDEN) {
        return Optional.empty();
      }
      if (status != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + status);
      }
      return Optional.of(body(connection, cancellation));
    } catch (IOException e) {
      String reason =
          e instanceof UnknownHostException ? "its host is unknown" : StorageException.reason(e);
      throw new StorageException(
          address,
          "it could not be fetched, because " + reason + "; check the address and the network");
    } finally {
      connection.disconnect();
    }
  }

  private static byte[] body(HttpURLConnection connection, Cancellation cancellation)
      throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (InputStream stream = connection.getInputStream()) {
      for (byte[] chunk = stream.readNBytes(CHUNK);
          chunk.length > 0;
          chunk = stream.readNBytes(CHUNK)) {
        cancellation.check();
        body.write(chunk);
        if (body.size() > PluginJar.LARGEST) {
          throw new IOException("larger than the limit of 200 MB");
        }
      }
    }
    if (body.size() < connection.getContentLengthLong()) {
      throw new IOException("the download broke off");
    }
    return body.toByteArray();
  }
}
