/**
 * What the three global theorems share: the plane, its coexistence point and the standing
 * hypotheses.
 */
@NonNullByDefault
package org.trophos.theorems.gause;

import org.eclipse.jdt.annotation.NonNullByDefault;
