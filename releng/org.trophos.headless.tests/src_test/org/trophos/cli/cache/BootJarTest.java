package org.trophos.cli.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootJarTest {
  private static final String JAVA_4 = "cafebabe000000300031";
  private static final String JAVA_5 = "cafebabe000000310031";
  private static final String JAVA_6 = "cafebabe000000320031";
  private static final String JAVA_21 = "cafebabe000000410031";

  @TempDir Path folder;

  @Test
  void onlyTheVersionOfClassesForJava5Changes() throws IOException {
    assertEquals(
        Map.of("A.class", JAVA_4, "B.class", JAVA_6, "C.class", JAVA_21, "B.data", JAVA_5),
        joined(
            jar(
                Map.of(
                    "A.class", JAVA_4, "B.class", JAVA_5, "C.class", JAVA_21, "B.data", JAVA_5))));
  }

  @Test
  void signaturesGoAndTheFirstOfTwoNamesakesStays() throws IOException {
    assertEquals(
        Map.of("a/messages", "01", "b/messages", "04"),
        joined(
            jar(Map.of("a/messages", "01", "META-INF/ECLIPSE_.SF", "02")),
            jar(Map.of("a/messages", "03", "b/messages", "04", "META-INF/MANIFEST.MF", "05"))));
  }

  private String jar(Map<String, String> entries) throws IOException {
    Path jar = Files.createTempFile(folder, "a library", ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(HexFormat.of().parseHex(entry.getValue()));
      }
    }
    return jar.toString();
  }

  private Map<String, String> joined(String... jars) throws IOException {
    Path target = folder.resolve("boot.jar");
    BootJar.main(new String[] {String.join(File.pathSeparator, jars), target.toString()});
    Map<String, String> entries = new HashMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(target))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), HexFormat.of().formatHex(in.readAllBytes()));
      }
    }
    return entries;
  }
}
