/** The regime at many values of a model's parameters. */
@NonNullByDefault
package org.trophos.dynamics.atlas;

import org.eclipse.jdt.annotation.NonNullByDefault;
