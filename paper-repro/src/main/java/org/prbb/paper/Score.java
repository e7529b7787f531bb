package org.prbb.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.prbb.analysis.data.Results;
import org.prbb.analysis.statistics.Settings;
import org.prbb.analysis.statistics.Standing;
import org.prbb.analysis.statistics.Statistics;
import org.prbb.analysis.table.Cell;

/** The cases that one algorithm wins, ties and loses against another, by the Mann-Whitney test at 0.05, not adjusted. */
record Score(int wins, int ties, int losses) {
    static final String TEST = "Mann-Whitney test at 0.05, not adjusted";

    static Score of(Results results, String algorithm, String rival) {
        Statistics pair = Statistics.of(Subsets.of(results, List.of(algorithm, rival)), Settings.DEFAULT);
        Standing standing = pair.standings().get(0);
        return new Score(standing.wins(), standing.ties(), standing.losses());
    }

    List<Cell> cells() {
        return IntStream.of(wins, ties, losses).mapToObj(Cell::count).toList();
    }

    @Override
    public String toString() {
        return "wins " + wins + " and loses " + losses;
    }
}
