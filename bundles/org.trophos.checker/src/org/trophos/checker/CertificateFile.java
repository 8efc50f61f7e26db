package org.trophos.checker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trophos.analysis.Box;
import org.trophos.document.Json;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.gause.proof.Choice;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.Installation;
import org.trophos.storage.JsonFormat;
import org.trophos.storage.StorageException;

/**
 * Certificates as stored, under these keys.
 *
 * <ul>
 *   <li>{@code model}: the lines of a model file, with its responses written out.
 *   <li>{@code format}: 1 for global stability in Gause form, and 2 for all else.
 *   <li>{@code claim}: its {@code property}, {@code box} and {@code verdict}.
 *   <li>{@code subdivision}: a tree in preorder. A {@code cut} and its {@code at} are followed by
 *       the lower and the upper part. A cell has its {@code ground}, its numbers ({@code beta}, and
 *       bounds on x* and K) and {@code pieces}; or a {@code portrait} ({@link PortraitCodec}), or a
 *       {@code web} ({@link WebCodec}).
 *   <li>{@code pieces}: for each inequality, its own tree in preorder. 1 splits a piece, and 0
 *       takes it whole.
 *   <li>{@code sha256}: a checksum, so that even an edit which leaves a true proof is noticed.
 * </ul>
 */
public final class CertificateFile {
  private static final JsonFormat FORMAT = new JsonFormat("certificate", 2);

  /**
   * Format 1 has this one property, in Gause form. It is still written for that, so that any
   * version can check it.
   */
  private static final String FIRST_PROPERTY = "global stability of coexistence";

  /**
   * A certificate as read.
   *
   * @param altered whether it differs from what was written, by its checksum
   */
  public record Stored(Certificate certificate, boolean altered) {
    /** Checks it again, and says why it is invalid if it is. */
    public Optional<String> fault(Cancellation cancellation) {
      return Checker.fault(certificate, cancellation)
          .or(
              () ->
                  Optional.of("it has been altered since it was written")
                      .filter(reason -> altered));
    }
  }

  private CertificateFile() {}

  public static void write(Certificate certificate, Path file) throws StorageException {
    AtomicFile.write(file, json(certificate).toIndented());
  }

  public static Json json(Certificate certificate) {
    boolean first =
        certificate.goal() instanceof Goal.Stable
            && certificate.tree().stream()
                .noneMatch(node -> node instanceof Certificate.Leaf leaf && leaf.web().isPresent());
    Json json =
        (first ? new JsonFormat(FORMAT.kind(), 1) : FORMAT)
            .header()
            .put("version", Installation.version())
            .put("model", List.of(certificate.model().split("\n", -1)))
            .put(
                "claim",
                new Json()
                    .put("property", first ? FIRST_PROPERTY : certificate.goal().key())
                    .put("box", Json.ranges(certificate.box().ranges()))
                    .put("verdict", certificate.verdict()))
            .put("subdivision", certificate.tree(), CertificateFile::encode);
    return JsonFormat.sealed(json);
  }

  public static Stored read(Path file) throws StorageException {
    return FORMAT.read(
        file,
        json -> {
          Json claim = json.object("claim");
          String property = claim.text("property");
          Goal goal =
              property.equals(FIRST_PROPERTY)
                  ? Goal.STABLE
                  : Goal.parse(property)
                      .orElseThrow(
                          () -> new IllegalArgumentException("it claims an unknown property"));
          Map<String, Interval> ranges = claim.rangesAt("box");

          return new Stored(
              new Certificate(
                  String.join("\n", json.texts("model")),
                  new Box(ranges),
                  goal,
                  claim.word("verdict", Verdict.class),
                  json.objects("subdivision", CertificateFile::decode)),
              !JsonFormat.isIntact(json));
        });
  }

  public static Json encode(Certificate.Node node) {
    return switch (node) {
      case Certificate.Cut cut -> new Json().put("cut", cut.parameter()).put("at", cut.at());
      case Certificate.Leaf leaf -> {
        Json json = new Json().put("ground", leaf.argument().ground());
        new TreeMap<>(leaf.argument().choices())
            .forEach((choice, number) -> json.put(Words.key(choice), number));
        leaf.portrait().ifPresent(tally -> json.put("portrait", PortraitCodec.encode(tally)));
        leaf.web().ifPresent(account -> json.put("web", WebCodec.encode(account)));
        yield json.put("pieces", String.join(" ", leaf.cuts()));
      }
    };
  }

  public static Certificate.Node decode(Json json) {
    if (json.has("cut")) {
      return new Certificate.Cut(json.text("cut"), json.number("at"));
    }
    Map<Choice, Double> choices = new EnumMap<>(Choice.class);
    Arrays.stream(Choice.values())
        .filter(choice -> json.has(Words.key(choice)))
        .forEach(choice -> choices.put(choice, json.number(Words.key(choice))));
    String pieces = json.text("pieces");
    return new Certificate.Leaf(
        new Argument(json.word("ground", Argument.Ground.class), choices),
        pieces.isEmpty() ? List.of() : List.of(pieces.split(" ")),
        json.objectIfAny("portrait").map(PortraitCodec::decode),
        json.objectIfAny("web").map(WebCodec::decode));
  }
}
