/** Huang's uniqueness theorem, as stated by Bolger et al. 2020. */
@NonNullByDefault
package org.trophos.theorems.huang;

import org.eclipse.jdt.annotation.NonNullByDefault;
