package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Dimensions;
import org.prbb.core.Optimum;
import org.prbb.core.RealFunction;
import org.prbb.core.Series;

/** A function with its optimum moved from {@code origin} to {@code place}, and perhaps rotated about it. */
sealed class Moved implements RealFunction {
    final double[] origin;
    final double[] place;
    private final RealFunction plain;
    private final ToDoubleFunction<double[]> evaluator;
    private final double least;
    private final @Nullable Rotation rotation;
    private final double[] z;

    Moved(RealFunction plain, double[] origin, double[] place, double least, @Nullable Rotation rotation) {
        this.plain = plain;
        this.origin = origin;
        this.place = place;
        this.least = least;
        this.rotation = rotation;
        evaluator = plain instanceof Decomposable parts ? parts.evaluator(place.length) : plain::value;
        z = new double[place.length];
    }

    /** Subtracts and then adds, because one combined offset would round and miss the optimum. */
    @Override
    public double value(double[] x) {
        for (int i = 0; i < z.length; i++) {
            z[i] = x[i] - place[i];
        }
        if (rotation != null) {
            rotation.apply(z);
        }
        for (int i = 0; i < z.length; i++) {
            z[i] += origin[i];
        }
        return evaluator.applyAsDouble(z);
    }

    @Override
    public Bounds bounds(int variable) {
        return plain.bounds(variable);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return dimension == place.length ? Optional.of(Optimum.at(place, least)) : Optional.empty();
    }

    @Override
    public Dimensions dimensions() {
        return Dimensions.exactly(place.length);
    }

    /** A shift alone, which leaves each term reading the variables that it read before. */
    static final class InParts extends Moved implements Decomposable {
        private final Decomposable parts;

        InParts(Decomposable parts, double[] origin, double[] place, double least) {
            super(parts, origin, place, least, null);
            this.parts = parts;
        }

        @Override
        public List<Series> series() {
            return parts.series().stream().map(this::shifted).toList();
        }

        @Override
        public double combine(double[] totals, int dimension) {
            return parts.combine(totals, dimension);
        }

        private Series shifted(Series series) {
            double[] z = new double[place.length];
            return new Series(series.product(), series.reach(), (x, from, to, terms) -> {
                int end = Math.min(to + series.reach(), z.length);
                for (int i = from; i < end; i++) {
                    z[i] = (x[i] - place[i]) + origin[i];
                }
                series.terms().write(z, from, to, terms);
            });
        }
    }
}
