/** Reads SBML Level 2 and 3 as differential equations. Only an SBML file loads any of it. */
@NonNullByDefault
package org.trophos.model.sbml;

import org.eclipse.jdt.annotation.NonNullByDefault;
