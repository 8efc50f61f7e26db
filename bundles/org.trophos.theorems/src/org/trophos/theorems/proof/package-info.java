/** The inequalities behind each theorem, and their proof by subdivision in interval arithmetic. */
@NonNullByDefault
package org.trophos.theorems.proof;

import org.eclipse.jdt.annotation.NonNullByDefault;
