/**
 * Pseudo-arclength continuation of any curve of solutions, with the zeros of its test functions.
 */
@NonNullByDefault
package org.trophos.dynamics.continuation;

import org.eclipse.jdt.annotation.NonNullByDefault;
