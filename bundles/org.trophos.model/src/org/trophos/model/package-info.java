/** Models, their families, and the Gause form of their equations. */
@NonNullByDefault
package org.trophos.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
