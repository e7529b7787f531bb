package org.prbb.core;

/** Gives the fitness of one run's offspring, reusing what their parents left in their sheets. */
interface Evaluator {
    /** What a new individual needs to remember. */
    double[][] newSheets();

    /** Brings the child's sheets up to date, settles each page that changed, and gives its fitness. */
    double evaluate(Child child, long stamp);
}
