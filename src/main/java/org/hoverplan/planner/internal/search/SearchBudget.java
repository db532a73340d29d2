package org.hoverplan.planner.internal.search;

/**
 * How much to anneal.
 *
 * @param steps of each chain
 * @param heat the first temperature, as a share of the objective
 */
public record SearchBudget(int chains, long steps, double heat) {}
