/** The analysis of a model as a whole, and what is concluded from it. */
@NonNullByDefault
package org.trophos.theorems;

import org.eclipse.jdt.annotation.NonNullByDefault;
