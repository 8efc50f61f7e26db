/**
 * Proofs over a box of parameters, and their certificates.
 *
 * <p>Each of N shards does the first levels of the subdivision, until one has 32 cells for each
 * shard, or 4 each once it has tried 1/(2N) of the limit. The cells of that level are dealt out,
 * and a shard goes on below its own with 1.25 times their share of the remaining limit. The join
 * runs the unsplit search, takes each cell from the shards, and tries any that they lack, so the
 * limit is always that of the whole box. The checksums of a {@link Journal} guard against
 * accidents; only the checker checks the proof.
 */
@NonNullByDefault
package org.trophos.boxproof;

import org.eclipse.jdt.annotation.NonNullByDefault;
