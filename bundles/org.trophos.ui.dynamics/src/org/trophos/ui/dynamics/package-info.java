/** The views of orbits and of bifurcation diagrams. */
@NonNullByDefault
package org.trophos.ui.dynamics;

import org.eclipse.jdt.annotation.NonNullByDefault;
