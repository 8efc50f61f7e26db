/** The orbits that make up a picture of a model's state space. */
@NonNullByDefault
package org.trophos.dynamics.portrait;

import org.eclipse.jdt.annotation.NonNullByDefault;
