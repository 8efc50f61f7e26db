/** Local stability by the Routh–Hurwitz criterion. */
@NonNullByDefault
package org.trophos.theorems.routh;

import org.eclipse.jdt.annotation.NonNullByDefault;
