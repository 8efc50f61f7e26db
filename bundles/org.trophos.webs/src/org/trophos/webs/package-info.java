/**
 * Bounds, extinction, global stability and persistence in any number of variables: their words and
 * figures.
 */
@NonNullByDefault
package org.trophos.webs;

import org.eclipse.jdt.annotation.NonNullByDefault;
