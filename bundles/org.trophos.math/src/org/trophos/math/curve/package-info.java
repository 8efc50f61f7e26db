/** Functions of one positive variable: their signs, zeros and limits at 0. */
@NonNullByDefault
package org.trophos.math.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
