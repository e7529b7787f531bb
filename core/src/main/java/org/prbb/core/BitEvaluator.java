package org.prbb.core;

/** Calls a function of bits for every offspring. */
record BitEvaluator(BitFunction function) implements Evaluator {
    @Override
    public double[][] newSheets() {
        return new double[0][];
    }

    @Override
    public double evaluate(Child child, long stamp) {
        for (int page = child.firstChanged; page <= child.lastChanged; page++) {
            if (child.changed[page] != 0) {
                child.settle(page, stamp);
            }
        }
        return function.value(child);
    }
}
