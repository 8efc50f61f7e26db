package org.trophos.storage.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.storage.Installation;
import org.trophos.storage.StorageException;

class ChoicesTest {
  @TempDir Path folder;

  @Test
  void eachModelHasItsOwn() throws Exception {
    Json chosen = Json.parse("{\"sliders\":{\"last\":\"D\"},\"of a later version\":{\"x\":1}}");
    Choices.write(folder.resolve("a.toml"), Settings.of(chosen));
    assertEquals(
        chosen.toCanonical(), Choices.read(folder.resolve("a.toml")).toJson().toCanonical());
    assertEquals("{}", Choices.read(folder.resolve("b.toml")).toJson().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"settings\":", "[]"})
  void aDamagedFileIsNamedAndSetAsideWhole(String text) throws Exception {
    Path model = folder.resolve("a.toml");
    Choices.write(model, Settings.NONE);
    Path place = Files.writeString(Installation.placeFor(model, "choices"), text);
    assertTrue(
        assertThrows(StorageException.class, () -> Choices.read(model))
            .getMessage()
            .contains(place.getFileName().toString()));
    assertEquals(text, Files.readString(Choices.setAside(model)));
    assertEquals("{}", Choices.read(model).toJson().toString());
  }
}
