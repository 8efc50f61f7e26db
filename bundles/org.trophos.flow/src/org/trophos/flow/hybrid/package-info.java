/**
 * Solutions of models with time, switches, events or delays.
 *
 * <p>Every step is over smooth equations. Switches that depend only on time are solved for, or
 * found in interval arithmetic. Steps also end at each quarter of a wave, at the centre of a bell
 * such as exp(-((t - 50)/w)^2), and at each kink that a lag brings back. Thresholds on the state
 * are located within the step, brief excursions included. The past is kept only as far back as the
 * longest lag.
 */
@NonNullByDefault
package org.trophos.flow.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
