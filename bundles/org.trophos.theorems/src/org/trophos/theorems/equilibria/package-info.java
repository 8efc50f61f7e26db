/** Finding every non-negative equilibrium. */
@NonNullByDefault
package org.trophos.theorems.equilibria;

import org.eclipse.jdt.annotation.NonNullByDefault;
