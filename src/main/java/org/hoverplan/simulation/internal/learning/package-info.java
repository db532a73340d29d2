/** The simulation as an environment for reinforcement learning: actions, observations, rewards. */
@NullMarked
package org.hoverplan.simulation.internal.learning;

import org.jspecify.annotations.NullMarked;
