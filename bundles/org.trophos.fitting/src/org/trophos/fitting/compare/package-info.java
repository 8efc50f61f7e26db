/**
 * Puts several fitted responses into one model, to see whether its prediction depends on the
 * choice.
 */
@NonNullByDefault
package org.trophos.fitting.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
