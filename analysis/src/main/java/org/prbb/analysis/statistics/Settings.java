package org.prbb.analysis.statistics;

import java.util.Optional;
import java.util.OptionalDouble;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.Numbers;

/**
 * The choices that an analysis leaves to its user.
 *
 * @param control the algorithm that the others are compared with; by default the input's, or else the first
 * @param alpha the level of every test
 * @param target the fitness that counts as success; by default {@link Success#DEFAULT_TARGET} where that makes sense
 */
public record Settings(Optional<String> control, double alpha, OptionalDouble target) {
    /** The input's control, the level 0.05 and the default target. */
    public static final Settings DEFAULT = new Settings(Optional.empty(), 0.05, OptionalDouble.empty());

    /** Refuses a level or target that cannot be meant. */
    public Settings {
        if (!(alpha >= 1e-6 && alpha <= 0.5)) {
            throw new InputException(
                    "alpha must be from 0.000001 to 0.5, such as 0.05 for 5%, but is " + Numbers.exact(alpha));
        }
        if (!Double.isFinite(target.orElse(0))) {
            throw new InputException("the target must be a finite number, such as 1e-8");
        }
    }

    /** These settings with another control. */
    public Settings withControl(String algorithm) {
        return new Settings(Optional.of(algorithm), alpha, target);
    }

    /** These settings with another level. */
    public Settings withAlpha(double level) {
        return new Settings(control, level, target);
    }

    /** These settings with another target. */
    public Settings withTarget(double fitness) {
        return new Settings(control, alpha, OptionalDouble.of(fitness));
    }
}
