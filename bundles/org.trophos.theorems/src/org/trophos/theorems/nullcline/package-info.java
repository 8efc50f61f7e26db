/** The shape of the prey nullcline, after Eastman 2017. */
@NonNullByDefault
package org.trophos.theorems.nullcline;

import org.eclipse.jdt.annotation.NonNullByDefault;
