/** Values and limits where a variable is zero, and a formula may read 0/0. */
@NonNullByDefault
package org.trophos.math.limit;

import org.eclipse.jdt.annotation.NonNullByDefault;
