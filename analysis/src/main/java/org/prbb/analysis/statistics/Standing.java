package org.prbb.analysis.statistics;

import java.util.Optional;

/**
 * The control against one other algorithm, across cases.
 *
 * @param wins the cases on which the control is significantly better
 * @param ties the cases that both have run, with no significant difference
 * @param losses the cases on which the control is significantly worse
 * @param means the comparison of their means over the cases that both have run
 * @param ranks the comparison of their mean ranks; none where Friedman's test does not apply
 */
public record Standing(String algorithm, int wins, int ties, int losses, Means means, Optional<Ranks> ranks) {
    /**
     * The cases on which the control's mean is better, equal and worse, and Wilcoxon's signed-rank test of the
     * differences, which is none with fewer than two cases.
     */
    public record Means(int better, int equal, int worse, Optional<SignedRank> signedRank) {}

    /** The sums of the ranks where the control is better and worse, and the two-sided p-value, not adjusted. */
    public record SignedRank(double plus, double minus, double p) {}

    /**
     * The z-test of mean ranks (Demšar 2006).
     *
     * @param z positive where the control ranks better
     * @param holmP {@code p} adjusted for all comparisons with the control
     * @param outcome by {@code holmP}, and a tie unless Friedman's test rejects
     */
    public record Ranks(double z, double p, double holmP, Outcome outcome) {}
}
