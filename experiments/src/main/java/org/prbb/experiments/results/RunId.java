package org.prbb.experiments.results;

/**
 * A run's place in a study.
 *
 * @param problem the index of its case, from 0
 * @param algorithm the index of its algorithm, from 0
 * @param run its number, from 1
 */
public record RunId(int problem, int algorithm, int run) {}
