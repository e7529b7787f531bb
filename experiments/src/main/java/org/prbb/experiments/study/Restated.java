package org.prbb.experiments.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;
import org.prbb.core.Series;

/** A function with the bounds or the optimum that a study gives it. */
class Restated implements RealFunction {
    private final RealFunction function;
    private final List<Bounds> bounds;
    private final List<Double> optimum;

    private Restated(RealFunction function, List<Bounds> bounds, List<Double> optimum) {
        this.function = function;
        this.bounds = bounds;
        this.optimum = optimum;
    }

    /** Each list is empty to leave the function's own, has one element for all variables, or has one for each. */
    static RealFunction of(RealFunction function, List<Bounds> bounds, List<Double> optimum) {
        if (bounds.isEmpty() && optimum.isEmpty()) {
            return function;
        }
        return function instanceof Decomposable parts
                ? new Decomposed(parts, bounds, optimum)
                : new Restated(function, bounds, optimum);
    }

    @Override
    public double value(double[] x) {
        return function.value(x);
    }

    @Override
    public Dimensions dimensions() {
        return function.dimensions();
    }

    @Override
    public Bounds bounds(int variable) {
        return bounds.isEmpty() ? function.bounds(variable) : bounds.get(variable % bounds.size());
    }

    /** An optimum outside the new bounds is none. */
    @Override
    public Optional<Optimum> optimum(int dimension) {
        return declared(dimension)
                .filter(known -> IntStream.range(0, dimension)
                        .allMatch(i -> known.point().get(i) >= bounds(i).low()
                                && known.point().get(i) <= bounds(i).high()));
    }

    private Optional<Optimum> declared(int dimension) {
        if (optimum.isEmpty()) {
            return function.optimum(dimension);
        }
        double[] point = IntStream.range(0, dimension)
                .mapToDouble(i -> optimum.get(i % optimum.size()))
                .toArray();
        return Optional.of(Optimum.at(point, function.value(point.clone())));
    }

    private static final class Decomposed extends Restated implements Decomposable {
        private final Decomposable parts;

        Decomposed(Decomposable parts, List<Bounds> bounds, List<Double> optimum) {
            super(parts, bounds, optimum);
            this.parts = parts;
        }

        @Override
        public List<Series> series() {
            return parts.series();
        }

        @Override
        public double combine(double[] totals, int dimension) {
            return parts.combine(totals, dimension);
        }
    }
}
