package org.prbb.functions;

import java.util.List;
import java.util.Optional;
import net.jafama.StrictFastMath;
import org.prbb.core.About;
import org.prbb.core.Bounds;
import org.prbb.core.Decomposable;
import org.prbb.core.Optimum;
import org.prbb.core.Series;

/** Σ (418.98… − xᵢ sin √|xᵢ|), Schwefel's problem 2.26.
 *
 * <p>The formula falls without limit beyond ±500, where shifted and rotated instances reach. There a term is never less than at the bound. */
@About("Deceptive: the second-best minimum is far from the best (Schwefel 1981)")
public record Schwefel() implements Decomposable {
    /** Where x sin √|x| is greatest within the bounds. */
    static final double BEST = 420.96874635998205;

    static final double LIMIT = 500;
    private static final double PEAK = 418.9828872724337;

    @Override
    public List<Series> series() {
        return List.of(Series.sumOf(Schwefel::terms));
    }

    @Override
    public Bounds bounds(int variable) {
        return Bounds.symmetric(LIMIT);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(BEST, dimension, 0));
    }

    private static void terms(double[] x, int from, int to, double[] terms) {
        for (int i = from; i < to; i++) {
            double term = term(x[i]);
            terms[i] = Math.abs(x[i]) <= LIMIT ? term : Math.max(term, term(Math.copySign(LIMIT, x[i])));
        }
    }

    static double term(double x) {
        double d = x - BEST;
        // Near the optimum the subtraction would leave only rounding noise, so the Taylor series takes over.
        return Math.abs(d) < 0.01
                ? d * d * (0.12618353108632185 + d * (4.855353720209471e-05 + d * -6.346454334940458e-06))
                : PEAK - x * StrictFastMath.sin(Math.sqrt(Math.abs(x)));
    }
}
