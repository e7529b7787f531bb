package org.prbb.functions;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.RealFunction;
import org.prbb.core.Series;

/**
 * A function that is safe to read outside its bounds: where its own value there is not finite, or is less than at the
 * nearest point inside, it takes the latter. It holds scratch arrays, so it serves one thread.
 */
sealed class Fenced implements RealFunction {
    final double[] nearest;
    private final RealFunction plain;
    private final Bounds[] bounds;

    private Fenced(RealFunction plain, int dimension) {
        this.plain = plain;
        bounds = IntStream.range(0, dimension).mapToObj(plain::bounds).toArray(Bounds[]::new);
        nearest = new double[dimension];
    }

    static RealFunction of(RealFunction plain, int dimension) {
        return plain instanceof Decomposable parts ? new InParts(parts, dimension) : new Fenced(plain, dimension);
    }

    @Override
    public double value(double[] x) {
        boolean outside = clamp(x, 0, x.length);
        double inside = plain.value(nearest);
        return outside ? fence(plain.value(x), inside) : inside;
    }

    @Override
    public Bounds bounds(int variable) {
        return bounds[variable];
    }

    /** Writes the nearest values within the bounds to {@link #nearest}, and tells whether any differs. */
    final boolean clamp(double[] x, int from, int to) {
        boolean outside = false;
        for (int i = from; i < to; i++) {
            nearest[i] = Math.max(bounds[i].low(), Math.min(bounds[i].high(), x[i]));
            outside |= nearest[i] != x[i];
        }
        return outside;
    }

    private static double fence(double own, double inside) {
        return Double.isFinite(own) ? Math.max(own, inside) : inside;
    }

    /** Every series twice: at the point, and then at the nearest point inside. */
    private static final class InParts extends Fenced implements Decomposable {
        private final Decomposable parts;
        private final double[] half;

        InParts(Decomposable parts, int dimension) {
            super(parts, dimension);
            this.parts = parts;
            half = new double[parts.series().size()];
        }

        @Override
        public List<Series> series() {
            return Stream.concat(
                            parts.series().stream(), parts.series().stream().map(this::clamped))
                    .toList();
        }

        @Override
        public double combine(double[] totals, int dimension) {
            System.arraycopy(totals, 0, half, 0, half.length);
            double own = parts.combine(half, dimension);
            System.arraycopy(totals, half.length, half, 0, half.length);
            return fence(own, parts.combine(half, dimension));
        }

        private Series clamped(Series series) {
            return new Series(series.product(), series.reach(), (x, from, to, terms) -> {
                clamp(x, from, Math.min(to + series.reach(), x.length));
                series.terms().write(nearest, from, to, terms);
            });
        }
    }
}
