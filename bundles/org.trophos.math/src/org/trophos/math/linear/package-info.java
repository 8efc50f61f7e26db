/** Linear algebra for the small matrices of local stability. */
@NonNullByDefault
package org.trophos.math.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
