package org.prbb.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.prbb.analysis.Samples.F;
import static org.prbb.analysis.Samples.oneCase;
import static org.prbb.analysis.Samples.series;
import static org.prbb.analysis.Samples.statistics;
import static org.prbb.analysis.Samples.values;
import static org.prbb.analysis.statistics.TwoSampleTest.assertClose;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.prbb.analysis.data.Curve;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.data.Run;
import org.prbb.experiments.text.InputException;

class SummaryTest {
    @Test
    void summarisesAsRDoes() {
        Summary summary = summary(8, 1, 4, 2);
        assertThat(values(
                        summary.min(),
                        summary.lowerQuartile(),
                        summary.median(),
                        summary.upperQuartile(),
                        summary.max()))
                .containsExactly(1, 1.75, 3, 5, 8);
        assertThat(summary.mean()).isEqualTo(3.75);
        assertClose(summary.sd().orElseThrow(), Math.sqrt(28.75 / 3));
        assertThat(summary.meanBestEvaluation()).isEmpty();
        assertThat(summary.success()).isEmpty();
    }

    @Test
    void valuesOfAnySizeKeepTheirDigits() {
        assertClose(summary(1e-300, 3e-300).sd().orElseThrow(), Math.sqrt(2) * 1e-300);
        assertClose(summary(1e300, 3e300).sd().orElseThrow(), Math.sqrt(2) * 1e300);
        assertClose(summary(1e300, 3e-300, -1e300).mean(), 1e-300);
        assertThat(summary(1.5e308, 1.5e308).median()).isEqualTo(1.5e308);
        assertThat(summary(0.1, 0.1, 0.1).mean()).isEqualTo(0.1);
        assertThat(summary(0.1, 0.1, 0.1).sd()).hasValue(0);
        assertThat(summary(0.1).sd()).isEmpty();
    }

    @Test
    void expectedRunningTimeCountsTheFailuresToo() {
        Results results = Results.builder("test")
                .add(F, "a", traced(100, 0.001))
                .add(F, "a", traced(300, 0.01))
                .add(F, "a", traced(200, 0.5))
                .add(F, "b", traced(10, 2))
                .build();
        Statistics statistics = Statistics.of(results, Settings.DEFAULT);
        Summary a = statistics.summary(F, "a").orElseThrow();
        assertThat(a.success()).hasValue(new Success(0.01, 2, 3, OptionalDouble.of((100 + 300 + 1000) / 2.0)));
        assertThat(a.meanBestEvaluation()).hasValue(200);
        assertThat(statistics.summary(F, "b").orElseThrow().success())
                .hasValue(new Success(0.01, 0, 1, OptionalDouble.empty()));
    }

    @Test
    void aChosenTargetNeedsNoTraceAndFollowsTheDirection() {
        Statistics statistics =
                Statistics.of(oneCase(series(1, 4)).maximize(F).build(), Settings.DEFAULT.withTarget(2));
        assertThat(statistics.summary(F, "a").orElseThrow().success())
                .hasValue(new Success(2, 3, 4, OptionalDouble.empty()));
    }

    @Test
    void wilsonIntervalsAgreeWithSciPy() {
        assertClose(Interval.ofShare(29, 50).low(), 0.44233441768578224);
        assertClose(Interval.ofShare(29, 50).high(), 0.7062499664528801);
        assertClose(Interval.ofShare(0, 10).high(), 0.27753279986288926);
        assertThat(Interval.ofShare(0, 10).low()).isZero();
    }

    /** On 0..100 the mean's standard error is 29.15/√101, and the median's interval is a binomial one, 40 to 60. */
    @Test
    void bootstrapIntervalsAgreeWithTheory() {
        Statistics statistics = statistics(oneCase(series(0, 101), series(0, 101)));
        assertNear(statistics.meanInterval(F, "a"), 50 - 1.96 * 2.901, 50 + 1.96 * 2.901, 0.5);
        assertNear(statistics.medianInterval(F, "a"), 40, 60, 1.01);
        double error = Math.sqrt(2 / (12.0 * 101));
        assertNear(statistics.a12Interval(F, "b"), 0.5 - 1.96 * error, 0.5 + 1.96 * error, 0.007);
    }

    @Test
    void bootstrapIntervalsDependOnTheSampleAlone() {
        Statistics statistics =
                statistics(oneCase(values(1, 5, 2, 9, 7), values(9, 7, 5, 2, 1), values(1, 2, 3, 4), series(10, 5)));
        assertThat(statistics.meanInterval(F, "a")).isPresent().isEqualTo(statistics.meanInterval(F, "b"));
        assertThat(statistics.meanInterval(F, "c")).isEmpty();
        assertThat(statistics.a12Interval(F, "d")).hasValue(new Interval(1, 1));
    }

    @Test
    void faultySettingsAreRefused() {
        Results results = oneCase(values(1)).build();
        assertThatThrownBy(() -> Statistics.of(results, Settings.DEFAULT.withControl("A")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean \"a\"?");
        assertThatThrownBy(() -> Settings.DEFAULT.withAlpha(5)).hasMessageContaining("0.05 for 5%");
        assertThatThrownBy(() -> Settings.DEFAULT.withTarget(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> statistics(Results.builder("empty"))).hasMessageContaining("no finished run");
    }

    private static void assertNear(Optional<Interval> interval, double low, double high, double tolerance) {
        assertThat(values(interval.orElseThrow().low(), interval.orElseThrow().high()))
                .containsExactly(values(low, high), within(tolerance));
    }

    private static Summary summary(double... values) {
        return statistics(oneCase(values)).summary(F, "a").orElseThrow();
    }

    private static Run traced(long found, double fitness) {
        Curve curve = new Curve(new long[] {1, found}, values(50, fitness));
        return new Run(1, 0, fitness, OptionalLong.of(1000), OptionalLong.of(found), Optional.of(curve));
    }
}
