/** Writes models for other programs: as SBML, and as scripts for R and Python. */
@NonNullByDefault
package org.trophos.export.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
