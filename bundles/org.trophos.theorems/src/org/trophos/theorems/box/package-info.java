/** Global stability over a box of parameters: the search, its certificate and the checker. */
@NonNullByDefault
package org.trophos.theorems.box;

import org.eclipse.jdt.annotation.NonNullByDefault;
