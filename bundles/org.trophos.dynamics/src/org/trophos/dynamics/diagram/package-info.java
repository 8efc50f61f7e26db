/** Whole bifurcation diagrams in one or two parameters, from a model and a range alone. */
@NonNullByDefault
package org.trophos.dynamics.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
