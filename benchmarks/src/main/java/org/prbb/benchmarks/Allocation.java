package org.prbb.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import org.prbb.core.Algorithm;
import org.prbb.core.Problem;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.catalog.Kind;
import org.prbb.functions.Rastrigin;
import org.prbb.operators.Prbb;
import org.prbb.operators.crossover.Uniform;

/** What a long run allocates beyond a short one, so that set-up cancels. All run in one JVM, as they do in a study. */
final class Allocation {
    /** The trace grows with the logarithm of the budget; one object in every 100 evaluations would exceed this. */
    private static final double NONE = 0.1;

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private Allocation() {}

    static void print(boolean quick) {
        Table.begin(
                "Allocation in the steady state, on Rastrigin with 30 variables",
                "Algorithm",
                "Bytes an evaluation",
                "Target",
                "Verdict");
        Problem problem = Problem.of(new Rastrigin(), 30);
        Map<String, Algorithm> algorithms = algorithms();
        int shorter = quick ? 20_000 : 100_000;
        int longer = 5 * shorter;
        algorithms.values().forEach(algorithm -> allocated(algorithm, problem, shorter));
        algorithms.forEach((name, algorithm) -> {
            long extra = allocated(algorithm, problem, longer) - allocated(algorithm, problem, shorter);
            double bytes = (double) extra / (longer - shorter);
            Table.row(name, Table.number(bytes), Table.atMost(NONE, bytes));
        });
    }

    private static Map<String, Algorithm> algorithms() {
        Catalog catalog = Catalog.builtIn();
        Algorithm prbb = Algorithm.of(new Prbb());
        Map<String, Algorithm> all = new LinkedHashMap<>();
        catalog.entries(Kind.OPERATOR).forEach(entry -> all.put(entry.name(), Algorithm.of(Parts.create(entry))));
        all.put("prbb, uniform crossover", prbb.withCrossover(new Uniform(0.5), 1));
        catalog.entries(Kind.SCHEME)
                .forEach(entry -> all.put("prbb, " + entry.name(), prbb.withScheme(Parts.create(entry))));
        return all;
    }

    /** The least of three like runs, since code that the JIT has yet to compile allocates what it later will not. */
    private static long allocated(Algorithm algorithm, Problem problem, int budget) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            algorithm.run(problem, budget, 1);
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
