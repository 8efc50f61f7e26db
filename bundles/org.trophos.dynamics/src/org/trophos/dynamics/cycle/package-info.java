/** The search for limit cycles. */
@NonNullByDefault
package org.trophos.dynamics.cycle;

import org.eclipse.jdt.annotation.NonNullByDefault;
