package org.prbb.analysis.statistics;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The best fitness of one algorithm's runs on one case.
 *
 * @param sd the sample standard deviation; none for one run
 * @param meanBestEvaluation the mean evaluation at which a run found its best; none unless every run tells it
 * @param success none where no target applies
 */
public record Summary(
        int runs,
        double mean,
        OptionalDouble sd,
        double min,
        double lowerQuartile,
        double median,
        double upperQuartile,
        double max,
        OptionalDouble meanBestEvaluation,
        Optional<Success> success) {}
