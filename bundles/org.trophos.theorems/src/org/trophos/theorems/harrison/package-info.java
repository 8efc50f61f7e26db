/** Harrison's Lyapunov function, as used by Eastman 2017. */
@NonNullByDefault
package org.trophos.theorems.harrison;

import org.eclipse.jdt.annotation.NonNullByDefault;
