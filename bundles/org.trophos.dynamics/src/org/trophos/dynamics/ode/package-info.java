/** Integration of autonomous equations. */
@NonNullByDefault
package org.trophos.dynamics.ode;

import org.eclipse.jdt.annotation.NonNullByDefault;
