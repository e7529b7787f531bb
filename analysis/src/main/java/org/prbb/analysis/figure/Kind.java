package org.prbb.analysis.figure;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.Suggestions;

/** The figures that can be made of any results. */
public enum Kind {
    /** The best fitness so far against evaluations. */
    CONVERGENCE(
            "function,dimension,algorithm,runs,evaluations,lower_quartile,median,upper_quartile",
            "the progress of each run, which a results folder or IOHprofiler logs hold and a CSV file does not"),
    /** The spread of the runs' best fitness. */
    BOX(
            "function,dimension,algorithm,runs,min,lower_quartile,median,upper_quartile,max",
            "a run of one of the chosen algorithms on one of the chosen cases"),
    /** The share of targets reached against evaluations. */
    ECDF(
            "function,algorithm,cases,targets,evaluations,share_reached",
            "the progress of each run, on a case that all the chosen algorithms have run and on which one improved"),
    /** The best fitness against dimension. */
    SCALING(
            "function,algorithm,dimension,runs,lower_quartile,median,upper_quartile",
            "a function that was run at two or more dimensions"),
    /** Where the control wins, ties and loses. */
    HEATMAP(
            "function,dimension,control,algorithm,holm_p,a12,outcome",
            "a case that both the control and another algorithm have run"),
    /** Mean ranks, and which of them Nemenyi's test tells apart. */
    CRITICAL_DIFFERENCE(
            "algorithm,mean_rank,critical_difference,cases",
            "two or more algorithms and two or more cases that all of them have run");

    private final String header;
    private final String needs;

    Kind(String header, String needs) {
        this.header = header;
        this.needs = needs;
    }

    /** The kind that {@link #toString} calls so. */
    public static Kind of(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no kind of figure called \"" + name + "\". "
                        + Suggestions.forName(
                                name,
                                Arrays.stream(values()).map(Kind::toString).toList())));
    }

    /** The name that users type, such as {@code critical-difference}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The columns of its CSV file. */
    String header() {
        return header;
    }

    /** What results must hold for it to apply. */
    String needs() {
        return needs;
    }

    Optional<Figure> figure(View view) {
        return switch (this) {
            case CONVERGENCE -> Convergence.figure(view);
            case BOX -> Boxes.figure(view);
            case ECDF -> Ecdf.figure(view);
            case SCALING -> Scaling.figure(view);
            case HEATMAP -> HeatMap.figure(view);
            case CRITICAL_DIFFERENCE -> CriticalDifference.figure(view);
        };
    }
}
