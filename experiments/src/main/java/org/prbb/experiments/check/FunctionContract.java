package org.prbb.experiments.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prbb.core.Algorithm;
import org.prbb.core.BitFunction;
import org.prbb.core.Bounds;
import org.prbb.core.Coding;
import org.prbb.core.Encoding;
import org.prbb.core.FunctionFamily;
import org.prbb.core.Genome;
import org.prbb.core.Objective;
import org.prbb.core.Optimum;
import org.prbb.core.Problem;
import org.prbb.core.RealFunction;
import org.prbb.core.Result;
import org.prbb.core.Rng;
import org.prbb.core.RunFailure;
import org.prbb.experiments.text.Numbers;
import org.prbb.operators.Prbb;

/** Evaluates a function at its corners, at random points, around its optimum and along a short search. */
final class FunctionContract {
    private static final String FINITE = "its values are finite";
    private static final String REPEATS = "the same point gives the same value";
    private static final String ATTAINED = "its declared optimum is attained";
    private static final String LEAST = "its declared optimum is not undercut";
    private static final int POINTS = 500;
    private static final int SEARCH_BUDGET = 1_000;
    private static final int MOST_SHOWN = 10;

    /** Relative to the optimal value, or absolute below 1: room for rounding in the function's own arithmetic. */
    private static final double TOLERANCE = 1e-9;

    private final Supplier<Objective> factory;
    private final int dimension;
    private final Map<String, Optional<String>> breaches;
    private final Rng random = Rng.of(1);

    private FunctionContract(Supplier<Objective> factory, int dimension, Map<String, Optional<String>> breaches) {
        this.factory = () -> {
            Objective made = factory.get();
            return made instanceof FunctionFamily family ? family.instance(dimension, 1) : made;
        };
        this.dimension = dimension;
        this.breaches = breaches;
    }

    static List<Finding> check(String subject, Supplier<Objective> factory, int... dimensions) {
        Map<String, Optional<String>> breaches = new LinkedHashMap<>();
        for (int dimension : dimensions) {
            FunctionContract contract = new FunctionContract(factory, dimension, breaches);
            try {
                contract.check();
            } catch (RuntimeException | Error e) {
                String what = e instanceof RunFailure ? e.getMessage() : "it threw " + e;
                contract.rule(FINITE, false, () -> what + " (dimension " + dimension + ")");
            }
        }
        return breaches.entrySet().stream()
                .map(e -> new Finding(subject, e.getKey(), e.getValue()))
                .toList();
    }

    private void check() {
        Objective function = factory.get();
        Optional<double[]> best = optimumOf(function);
        List<double[]> points = points(function, best);
        double[] values = points.stream().mapToDouble(x -> value(function, x)).toArray();
        Objective other = factory.get();
        for (int i = points.size() - 1; i >= 0; i--) {
            double[] x = points.get(i);
            double first = values[i];
            double again = value(other, x);
            rule(FINITE, Double.isFinite(first), () -> "it is " + first + " at " + show(x));
            rule(
                    REPEATS,
                    Double.compare(first, again) == 0,
                    () -> "it was " + first + " and then " + again + " at " + show(x)
                            + "; use no randomness, and let no value depend on earlier calls");
        }
        if (breaches.values().stream().anyMatch(Optional::isPresent)) {
            return;
        }
        double found = search(function);
        best.ifPresent(point -> checkOptimum(function, point, points, values, found));
    }

    private double search(Objective function) {
        Problem problem = function instanceof RealFunction real
                ? Problem.of(real, Encoding.of(real, dimension, digitsFor(real), Coding.GRAY))
                : Problem.of((BitFunction) function, dimension);
        Result result = Algorithm.of(new Prbb()).run(problem, SEARCH_BUDGET, 1);
        double inFull = problem.evaluate(result.best());
        rule(
                REPEATS,
                inFull == result.bestFitness(),
                () -> "a search saw " + result.bestFitness() + " where a full" + " evaluation gives " + inFull
                        + "; a term may read only the variables that its series declares");
        return result.bestFitness();
    }

    /** Four digits of the widest range, which any bounds leave room for. */
    private int digitsFor(RealFunction real) {
        double widest = IntStream.range(0, dimension)
                .mapToDouble(i -> real.bounds(i).width())
                .max()
                .orElseThrow();
        return (int) Math.max(0, 4 - StrictMath.log10(widest));
    }

    private void checkOptimum(
            Objective function, double[] point, List<double[]> points, double[] values, double found) {
        double there = value(function, point);
        double declared = function instanceof RealFunction real
                ? real.optimum(dimension).orElseThrow().value()
                : there;
        double room = TOLERANCE * Math.max(1, Math.abs(declared));
        rule(ATTAINED, Arrays.equals(point, inside(function, point)), () -> show(point) + " lies outside the bounds");
        rule(
                ATTAINED,
                Math.abs(there - declared) <= room,
                () -> "it is " + there + " at " + show(point) + ", not " + declared);
        for (int i = 0; i < values.length; i++) {
            double[] x = points.get(i);
            double value = values[i];
            rule(LEAST, value >= declared - room, () -> "it is " + value + " at " + show(x) + ", below " + declared);
        }
        rule(LEAST, found >= declared - room, () -> "a short search reached " + found + ", below " + declared);
    }

    private Optional<double[]> optimumOf(Objective function) {
        Optional<double[]> point = function instanceof RealFunction real
                ? real.optimum(dimension).map(Optimum::toArray)
                : ((BitFunction) function)
                        .optimum(dimension)
                        .map(bits -> bits.toString()
                                .chars()
                                .mapToDouble(c -> c - '0')
                                .toArray());
        point.ifPresent(x ->
                rule(ATTAINED, x.length == dimension, () -> "it has " + x.length + " variables, not " + dimension));
        return point.filter(x -> x.length == dimension);
    }

    private List<double[]> points(Objective function, Optional<double[]> optimum) {
        List<double[]> points = new ArrayList<>();
        for (int p = 0; p < POINTS; p++) {
            double[] x = new double[dimension];
            for (int i = 0; i < dimension; i++) {
                Bounds bounds = bounds(function, i);
                x[i] = bounds.low() + bounds.width() * (p < 3 ? p / 2.0 : random.nextDouble());
            }
            if (optimum.isPresent() && p > POINTS / 2) {
                x = optimum.get().clone();
                int i = random.nextInt(dimension);
                double step = bounds(function, i).width() * random.nextGaussian();
                x[i] += function instanceof BitFunction ? step : Math.scalb(step, -random.nextInt(20));
            }
            points.add(inside(function, x));
        }
        return points;
    }

    private static Bounds bounds(Objective function, int variable) {
        return function instanceof RealFunction real ? real.bounds(variable) : new Bounds(0, 1);
    }

    private static double[] inside(Objective function, double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(
                        bounds(function, i).low(), Math.min(bounds(function, i).high(), x[i])))
                .map(v -> function instanceof BitFunction ? Math.rint(v) : v)
                .toArray();
    }

    private static double value(Objective function, double[] x) {
        if (function instanceof RealFunction real) {
            return real.value(x.clone());
        }
        String bits = Arrays.stream(x).mapToObj(v -> v == 0 ? "0" : "1").collect(Collectors.joining());
        return ((BitFunction) function).value(Genome.parse(bits));
    }

    private static String show(double[] x) {
        return Arrays.stream(x)
                .limit(MOST_SHOWN)
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(", ", "x = [", x.length > MOST_SHOWN ? ", ...]" : "]"));
    }

    /** Keeps the first breach of each rule. */
    private void rule(String rule, boolean holds, Supplier<String> breach) {
        if (breaches.getOrDefault(rule, Optional.empty()).isEmpty()) {
            breaches.put(rule, holds ? Optional.empty() : Optional.of(breach.get()));
        }
    }
}
