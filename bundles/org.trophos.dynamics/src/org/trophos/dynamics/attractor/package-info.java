/** Where orbits end up, and from what share of the starts. */
@NonNullByDefault
package org.trophos.dynamics.attractor;

import org.eclipse.jdt.annotation.NonNullByDefault;
