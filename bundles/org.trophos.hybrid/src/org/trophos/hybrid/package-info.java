/**
 * The long run of models with periodic forcing, delays or switches. All of it is observed, and none
 * proved.
 */
@NonNullByDefault
package org.trophos.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
