package org.trophos.diagrams.atlas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trophos.analysis.Box;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.OdeExport;
import org.trophos.storage.ResumableTable;

/** All that settles the rows of an atlas: those from one node up to another. */
public record AtlasJob(Model model, Box box, int nodes, long from, long to, OptionalInt effort)
    implements ResumableTable.Job {
  @Override
  public String text() {
    return String.join(
        "\n",
        ModelEdits.expanded(model, box.names()),
        new TreeMap<>(model.initial()).toString(),
        new TreeMap<>(model.ranges())
            .entrySet().stream()
                .map(e -> e.getKey() + " " + e.getValue().lower() + " " + e.getValue().upper())
                .collect(Collectors.joining(", ")),
        grid());
  }

  /**
   * Trophos 0.1 listed the initial values as {@link Map#copyOf} does. Their cyclic order is fixed,
   * but each process chooses where to begin and which way to go.
   */
  @Override
  public List<String> formerTexts() {
    String equations = OdeExport.of(model, new double[model.family().variables().size()]);
    List<Map.Entry<String, Double>> initial =
        new ArrayList<>(Map.copyOf(model.initial()).entrySet());
    List<String> texts = new ArrayList<>();
    for (int turn = 0; turn < Math.max(1, initial.size()); turn++) {
      for (List<Map.Entry<String, Double>> order : List.of(initial, initial.reversed())) {
        String values =
            order.stream().map(Object::toString).collect(Collectors.joining(", ", "{", "}"));
        texts.add(String.join("\n", equations, values, grid()));
      }
      Collections.rotate(initial, 1);
    }
    return texts;
  }

  private String grid() {
    return box
        + "\n"
        + nodes
        + " "
        + from
        + " "
        + to
        + (effort.isPresent() ? " proved with effort " + effort.getAsInt() : "");
  }
}
