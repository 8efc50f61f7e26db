/** What a model does, as observed: its cycles, its regime, and who can invade. */
@NonNullByDefault
package org.trophos.dynamics;

import org.eclipse.jdt.annotation.NonNullByDefault;
