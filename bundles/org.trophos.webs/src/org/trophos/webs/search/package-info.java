/** Looks for the moves of a proof about any number of variables. Nothing here needs to be right. */
@NonNullByDefault
package org.trophos.webs.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
