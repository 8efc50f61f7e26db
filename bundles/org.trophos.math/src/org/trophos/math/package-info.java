/** Numbers that carry their rounding error, and the operations on them. */
@NonNullByDefault
package org.trophos.math;

import org.eclipse.jdt.annotation.NonNullByDefault;
