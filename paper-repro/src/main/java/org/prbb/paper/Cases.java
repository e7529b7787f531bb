package org.prbb.paper;

import java.util.List;
import java.util.stream.Stream;
import org.prbb.analysis.data.Case;

/** The paper's cases, in the groups that it discusses. */
final class Cases {
    static final Case COLVILLE = new Case("colville", 4);
    static final Case ROSENBROCK_50 = new Case("rosenbrock", 50);
    static final Case ROSENBROCK_100 = new Case("rosenbrock", 100);
    static final List<Case> LARGE_ROSENBROCK = List.of(ROSENBROCK_50, ROSENBROCK_100);
    static final List<Case> GROUP_A = join(scaled("ackley"), List.of(COLVILLE), scaled("griewank"));
    static final List<Case> GROUP_B =
            join(scaled("rastrigin"), scaled("rosenbrock").subList(1, 8), List.of(new Case("schaffer-f6", 2)));
    static final List<Case> ALL =
            Stream.concat(GROUP_A.stream(), GROUP_B.stream()).toList();

    private Cases() {}

    /** Whether the case has 30, 50 or 100 variables. */
    static boolean large(Case problem) {
        return problem.dimension() >= 30;
    }

    static List<Case> scaled(String function) {
        return Stream.of(1, 2, 3, 5, 10, 30, 50, 100)
                .map(n -> new Case(function, n))
                .toList();
    }

    private static List<Case> join(List<Case> first, List<Case> second, List<Case> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
