package org.prbb.experiments.study;

import java.util.Optional;
import org.prbb.core.Coding;

/** What the top of a study file sets for all its algorithms and problems. Where it is silent, the paper's values. */
record Defaults(int runs, long budget, int population, int digits, Coding coding, Optional<Setting> digitsSetting) {
    static Defaults read(Section top) {
        return new Defaults(
                top.get("runs").map(Defaults::runs).orElse(50),
                top.get("budget").map(Defaults::budget).orElse(10_000L),
                top.get("population").map(Defaults::population).orElse(9),
                top.get("digits").map(Defaults::digits).orElse(6),
                top.get("coding").map(setting -> setting.choice(Coding.class)).orElse(Coding.BINARY),
                top.get("digits"));
    }

    static int runs(Setting setting) {
        return setting.count(1, Limits.RUNS_PER_CELL);
    }

    static long budget(Setting setting) {
        return setting.whole(1, Limits.BUDGET);
    }

    static int population(Setting setting) {
        return setting.count(1, Limits.POPULATION);
    }

    static int digits(Setting setting) {
        return setting.count(0, 300);
    }
}
