/**
 * What a plug-in needs to define a response function in Java. This is the only public package of
 * Trophos, and it stays compatible from release to release.
 */
@NonNullByDefault
package org.trophos.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
