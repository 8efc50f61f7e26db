/** Rigorous arithmetic: every result contains the exact one. */
@NonNullByDefault
package org.trophos.math.interval;

import org.eclipse.jdt.annotation.NonNullByDefault;
