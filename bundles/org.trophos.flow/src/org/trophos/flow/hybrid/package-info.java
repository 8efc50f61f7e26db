/** Solutions of models with time, switches, events or delays. */
@NonNullByDefault
package org.trophos.flow.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
