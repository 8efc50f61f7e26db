/** The expression graph, from which values, derivatives and printed formulas all come. */
@NonNullByDefault
package org.trophos.math.expr;

import org.eclipse.jdt.annotation.NonNullByDefault;
