package org.trophos.diagrams.atlas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trophos.analysis.Box;
import org.trophos.cli.ShardOptions;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.OdeExport;
import org.trophos.storage.Job;
import org.trophos.storage.Shard;

/** All that settles the rows of an atlas. */
public record AtlasJob(Model model, Box box, int nodes, OptionalInt effort) {
  public Job job(Shard shard) {
    return new Job(
        Job.Kind.ATLAS,
        Map.of(
            "model",
            modelText(),
            "box",
            ShardOptions.spell(box),
            "grid",
            Integer.toString(nodes),
            "effort of proof",
            effort.isPresent() ? Integer.toString(effort.getAsInt()) : "none"),
        shard);
  }

  /**
   * What labels of format 1 may have digested, for the rows from one node up to another. Trophos
   * 0.1 listed the initial values as {@link Map#copyOf} does. Their cyclic order is fixed, but each
   * process chooses where to begin and which way to go.
   */
  public List<String> formerTexts(long from, long to) {
    String grid =
        box
            + "\n"
            + nodes
            + " "
            + from
            + " "
            + to
            + (effort.isPresent() ? " proved with effort " + effort.getAsInt() : "");
    double[] origin = new double[model.family().variables().size()];
    List<String> exports =
        FormerModels.of(model).stream().map(former -> OdeExport.of(former, origin)).toList();
    List<Map.Entry<String, Double>> initial =
        new ArrayList<>(Map.copyOf(model.initial()).entrySet());
    List<String> texts = new ArrayList<>(List.of(modelText() + "\n" + grid));
    for (int turn = 0; turn < Math.max(1, initial.size()); turn++) {
      for (List<Map.Entry<String, Double>> order : List.of(initial, initial.reversed())) {
        String values =
            order.stream().map(Object::toString).collect(Collectors.joining(", ", "{", "}"));
        exports.forEach(equations -> texts.add(String.join("\n", equations, values, grid)));
      }
      Collections.rotate(initial, 1);
    }
    return texts;
  }

  private String modelText() {
    return String.join(
        "\n",
        ModelEdits.expanded(model, box.names()),
        new TreeMap<>(model.initial()).toString(),
        new TreeMap<>(model.ranges())
            .entrySet().stream()
                .map(e -> e.getKey() + " " + e.getValue().lower() + " " + e.getValue().upper())
                .collect(Collectors.joining(", ")));
  }
}
