package org.trophos.cli;

import java.io.IOException;
import org.trophos.storage.StorageException;

/** An analysis that can put the shards of its proof together, for {@code join}. */
public interface ProofJoiner {
  /**
   * Reports as the unsplit run would.
   *
   * @param output where to keep the cells of the whole proof, if it is not empty
   */
  void join(Shards shards, String output, Subcommand command, ProofOptions options, PlotOption plot)
      throws BadInputException, StorageException, IOException;
}
