package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.storage.Job;
import org.trophos.storage.JobLabel;
import org.trophos.storage.ResumableTable;

class JoinTest {
  private static final String ATLAS = "atlas MODEL --vary S0=1:7 --vary D=1.2:1.4 --grid 3";

  /** It holds a Hopf point, so that the limit of cells is what ends the search. */
  private static final String PROOF = "prove MODEL --vary S0=2:7 --vary D=1.2:1.4 --cells 150";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 11})
  void aJoinedAtlasIsTheUnsplitOne(int count) throws IOException {
    List<String> files = shards(ATLAS, "part", count).reversed();
    String whole = run(ATLAS).out();
    assertEquals(new Run(0, whole, ""), join(files));
    for (int again = 0; again < 2; again++) {
      assertEquals(new Run(0, "", ""), join(files, "--out", at("joined")));
      assertEquals(whole, read("joined"));
    }
    assertEquals(new Run(0, "", ""), run(ATLAS, "--out", at("joined")));
    assertEquals(whole, read("joined"));
  }

  @ParameterizedTest
  @CsvSource({
    PROOF + ", 1",
    PROOF + ", 2",
    PROOF + ", 7",
    "prove MODEL --vary D=1.2:1.4 --vary S0=2:5, 3",
    "prove MODEL --vary S0=2:7 --cells 2, 5",
    "prove MODEL, 2",
    "prove MODEL --vary S0=2:7 --vary a=2:2 --claim cycles:0-1 --cells 20, 2",
    "prove MODEL --vary S0=1:3 --claim persistent --cells 12, 2"
  })
  void aJoinedProofIsTheUnsplitOne(String command, int count) throws IOException {
    Run whole = run(command, "--json", "--certificate", at("whole"));
    Run joined =
        join(shards(command, "part", count).reversed(), "--json", "--certificate", at("joined"));
    assertEquals(0, joined.status(), joined.err());
    assertEquals(whole.out(), joined.out());
    assertEquals(read("whole"), read("joined"));
    assertEquals(0, Run.of("verify", at("joined")).status());
  }

  @Test
  void shardsDivideTheWorkAndLeaveLittleToTheJoin() throws IOException {
    String command = PROOF.replace("150", "600");
    List<String> files = shards(command, "part", 4);
    Set<String> done = new HashSet<>();
    for (String file : files) {
      List<String> lines = Files.readAllLines(Path.of(file));
      assertTrue(lines.size() < 300, file + " has " + lines.size());
      done.addAll(lines);
    }
    assertEquals(0, join(files, "--out", at("all")).status());
    List<String> needed = read("all").lines().toList();
    assertEquals(600, needed.size());
    assertTrue(needed.stream().filter(done::contains).count() > 540);
  }

  @Test
  void aShardGivesNoVerdict() {
    Run run = run(PROOF, "--shard=1/2", "--out", at("part"), "--json");
    assertEquals(Set.of("shard", "shards", "tried", "resumed"), run.json(0).keySet());
    assertRefused(run(PROOF, "--shard=1/2"), "needs --out");
    assertRefused(run(PROOF, "--shard=3/2", "--out", at("x")), "I from 1 to N");
    assertRefused(run(PROOF, "--shard=1/2", "--out", at("x"), "--certificate", at("y")), "'join'");
  }

  @Test
  void aKilledProofKeepsItsCellsAndEndsTheSame() throws IOException {
    Run whole = run(PROOF, "--out", at("cells"), "--certificate", at("whole"));
    String kept = read("cells").lines().limit(100).collect(Collectors.joining("\n", "", "\n"));
    Files.writeString(folder.resolve("cells"), read("cells").substring(0, kept.length() + 30));
    assertEquals(whole, run(PROOF, "--out", at("cells"), "--certificate", at("resumed")));
    assertEquals(read("whole"), read("resumed"));
    assertTrue(read("cells").startsWith(kept));
    assertEquals(150, read("cells").lines().count());
  }

  @Test
  void anotherLimitOfCellsGoesOnFromTheSameFile() throws IOException {
    String fewer = PROOF.replace("150", "40");
    run(fewer, "--out", at("cells"));
    assertEquals(run(PROOF), run(PROOF, "--out", at("cells")));
    assertEquals(run(fewer), run(fewer, "--out", at("cells")));
    assertEquals(150, read("cells").lines().count());
  }

  @Test
  void aDamagedOrStrayCellIsNeverBelieved() throws IOException {
    run("prove MODEL --vary S0=3:3.1 --vary D=1.3:1.31", "--out", at("stable"));
    assertTrue(read("stable").contains("dulac"));
    Run whole = run(PROOF, "--json", "--out", at("cells"));
    assertTrue(read("cells").contains("unstable"));
    Files.writeString(
        folder.resolve("cells"), read("cells").replace("unstable", "dulac") + read("stable"));
    Run again = run(PROOF, "--json", "--out", at("cells"));
    assertEquals(whole.out(), again.out());
    assertTrue(again.err().contains("damaged lines"), again.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {ATLAS, PROOF})
  void missingAndRepeatedShardsAreNamed(String command) throws IOException {
    List<String> files = shards(command, "part", 5);
    assertRefused(join(files.subList(0, 4)), "shard 5 of 5 is missing");
    assertRefused(join(List.of(files.get(1))), "shards 1,3-5 of 5 are missing");
    assertRefused(join(files, files.get(2)), at("part3") + ": shard 3/5 is repeated");
    assertRefused(join(files, at("absent")), "absent: there is no such file");
    assertEquals(0, join(files, at("part1.job")).status());
    Files.delete(folder.resolve("part2.job"));
    assertRefused(join(files, "--out", at("joined")), "part2.job is not beside it");
    assertFalse(Files.exists(folder.resolve("joined")));
  }

  @ParameterizedTest
  @CsvSource({
    ATLAS + ", --grid 3, --grid 4, 'its grid is 4, not 3'",
    ATLAS + ", --grid 3, --grid 3 --set a=3, its model differs",
    ATLAS + ", --grid 3, --grid 3 --prove, 'its effort of proof is 1, not none'",
    ATLAS + ", S0=1:7 --vary D=1.2:1.4, D=1.2:1.4 --vary S0=1:7, its box is D=1.2:1.4 S0=1:7",
    ATLAS + ", " + ATLAS + ", " + PROOF + ", it is a proof",
    PROOF + ", 150, 151, 'its limit of cells is 151, not 150'",
    PROOF + ", 150, 150 --effort 2, 'its effort is 2, not 1'",
    PROOF + ", 150, 150 --claim bounded, 'its claim is bounded, not stable'",
    PROOF + ", 150, 150 --set a=2.0000001, its model differs",
    PROOF + ", 2:7, 2:7.000000000001, its box is S0=2:7.000000000001"
  })
  void theForeignShardIsBlamed(String command, String before, String after, String reason) {
    List<String> files = new ArrayList<>(shards(command, "part", 3));
    assertEquals(
        0, run(command.replace(before, after), "--shard=1/3", "--out", at("odd")).status());
    files.set(0, at("odd"));
    Run run = join(files);
    assertRefused(run, at("odd") + ": it belongs to another job than " + at("part2"));
    assertRefused(run, reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {ATLAS, PROOF})
  void shardsOfAnotherDivisionAreNeitherJoinedNorResumed(String command) throws IOException {
    List<String> files = shards(command, "part", 2);
    run(command, "--shard=3/3", "--out", at("odd"));
    assertRefused(join(files, at("odd")), "it is one of 3 shards, not 2");
    String before = read("part1");
    assertRefused(run(command, "--shard=2/2", "--out", at("part1")), "(it is shard 1/2)");
    assertEquals(before, read("part1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {ATLAS, PROOF})
  void anUnfinishedShardIsRefusedUntilItIsResumed(String command) throws Exception {
    List<String> files = shards(command, "part", 2);
    Run whole = join(files);
    Path second = folder.resolve("part2");
    String start = read("part2").substring(0, read("part2").length() / 2);
    Job job = ((JobLabel.Described) JobLabel.of(second).orElseThrow()).job();
    Files.delete(second);
    try (ResumableTable table = ResumableTable.open(second, job)) {
      table.append(start);
    }
    assertRefused(join(files), second + ": shard 2/2 is unfinished");
    shards(command, "part", 2);
    assertEquals(whole, join(files));
  }

  @ParameterizedTest
  @ValueSource(strings = {ATLAS, PROOF})
  void theLineEndsOfWindowsChangeNothing(String command) throws IOException {
    List<String> files = shards(command, "part", 2);
    Run whole = join(files);
    for (String name : List.of("part1", "part1.job")) {
      Files.writeString(folder.resolve(name), read(name).replace("\n", "\r\n"));
    }
    String copied = read("part1");
    shards(command, "part", 2);
    assertEquals(copied, read("part1"));
    assertEquals(whole, join(files));
    Files.writeString(folder.resolve("part1"), copied.replace(",", ",\r"));
    assertRefused(join(files), "has changed");
  }

  @Test
  void anEditedShardStaysRefused() throws IOException {
    List<String> files = shards(ATLAS, "part", 2);
    Files.writeString(folder.resolve("part2"), read("part2").replace("cycle", "other"));
    assertRefused(join(files), "shard 2/2 has changed");
    shards(ATLAS, "part", 2);
    assertRefused(join(files), "shard 2/2 has changed");
    Files.writeString(folder.resolve("part1.job"), read("part1.job").replace("1/2", "1/1"));
    assertRefused(join(files.subList(0, 1)), "altered");
    Files.writeString(folder.resolve("part1.job"), "");
    assertRefused(join(files), "part1.job: this is not the label");
  }

  @Test
  void theCellsOfAnotherVersionAreNeitherJoinedNorResumed() throws Exception {
    run(PROOF, "--out", at("cells"));
    Job job = ((JobLabel.Described) JobLabel.of(folder.resolve("cells")).orElseThrow()).job();
    Map<String, String> settings = new HashMap<>(job.settings());
    settings.put("version of Trophos", "0.0.9");
    try (ResumableTable table =
        ResumableTable.open(folder.resolve("old"), new Job(job.kind(), settings, job.shard()))) {
      table.append(read("cells"));
      table.finish();
    }
    assertRefused(join(List.of(at("old"))), "Trophos 0.0.9 made these shards");
    assertRefused(run(PROOF, "--out", at("old")), "its version of Trophos is 0.0.9");
  }

  @Test
  void anAtlasThatLostARowIsNotResumed() throws IOException {
    run(ATLAS, "--out", at("atlas"));
    String holed = read("atlas").replace("1,1.3,prey-only\n", "");
    Files.writeString(folder.resolve("atlas"), holed);
    assertRefused(run(ATLAS, "--out", at("atlas")), at("atlas") + ":3: ");
    assertEquals(holed, read("atlas"));
  }

  @Test
  void anAtlasOfTheFirstReleaseJoinsOnceItHasBeenResumed() throws IOException {
    for (String name : List.of("plain.csv", "plain.csv.job")) {
      Files.copy(Path.of(Run.RELEASE, "atlas", name), folder.resolve(name));
    }
    List<String> files = List.of(at("plain.csv"));
    assertRefused(join(files), "run its command again");
    String command = ATLAS.replace("MODEL", "RELEASE/atlas/plain.toml");
    assertEquals(0, run(command, "--out", at("plain.csv")).status());
    assertEquals(run(command), join(files));
  }

  @Test
  void noResultReplacesWhatItIsMadeFrom() throws IOException {
    List<String> files = shards(PROOF, "part", 2);
    assertRefused(join(files, "--certificate", at("part1")), "would replace");
    assertRefused(join(files, "--certificate", at("part2.job")), "would replace");
    assertRefused(join(files, "--out", at("part1")), "would replace");
    assertRefused(run(PROOF, "--out", at("same"), "--certificate", at("same")), "would replace");
    assertEquals(0, join(files).status());
    List<String> atlas = shards(ATLAS, "atlas", 2);
    Files.writeString(folder.resolve("notes"), "mine");
    assertRefused(join(atlas, "--out", at("notes")), "left alone");
    assertEquals("mine", read("notes"));
    assertRefused(join(atlas, "--certificate", at("proof")), "are for proofs");
  }

  private static void assertRefused(Run run, String reason) {
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(reason), run.err());
  }

  private List<String> shards(String command, String name, int count) {
    List<String> files = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      Run run = run(command, "--shard=" + i + "/" + count, "--out", at(name + i));
      assertEquals(0, run.status(), run.err());
      files.add(at(name + i));
    }
    return files;
  }

  private static Run run(String command, String... more) {
    return Run.of(Run.words(command, more));
  }

  private static Run join(List<String> files, String... more) {
    return run("join", Stream.concat(files.stream(), Stream.of(more)).toArray(String[]::new));
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
