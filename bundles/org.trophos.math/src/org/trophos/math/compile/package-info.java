/** Expressions as bytecode. */
@NonNullByDefault
package org.trophos.math.compile;

import org.eclipse.jdt.annotation.NonNullByDefault;
