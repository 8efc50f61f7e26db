/** Models with time, switches, events or delays, which are called hybrid for short. */
@NonNullByDefault
package org.trophos.model.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
