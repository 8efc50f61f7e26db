/** A model's equations in the coordinates that suit integration, and their orbits. */
@NonNullByDefault
package org.trophos.dynamics.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
