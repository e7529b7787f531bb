package org.prbb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.study.Study;

class BacklogTest {
    /** Positions 0 to 2999 are the cheap case, and 3000 to 5999 the costly one; each algorithm has half of each. */
    private static final Plan PLAN =
            Study.parse("two-by-two", """
            runs = 1500
            budget = 100
            algorithm = [{operator = "prbb"}, {operator = "single-point", rate = 0.05}]
            problem = [{function = "rastrigin", dimensions = [2, 20]}]
            """, Catalog.builtIn()).plan();

    @Test
    void everyCellIsProbedAndThenTheCostliestGoesRunByRun() {
        assertThat(whole().take(6))
                .map(Batch::positions)
                .containsExactly(List.of(3000), List.of(4500), List.of(0), List.of(1500), List.of(3001), List.of(3002));
    }

    @Test
    void aTimedCellGoesInBatchesOfASecond() {
        assertThat(sizeAfter(Duration.ofHours(1))).isEqualTo(1);
        assertThat(sizeAfter(Duration.ofMillis(30))).isEqualTo(33);
        assertThat(sizeAfter(Duration.ZERO)).isEqualTo(Backlog.MOST_RUNS);
    }

    @Property(tries = 30, seed = "6")
    void everyMissingRunIsMadeOnceWhateverTasksLeave(@ForAll long seed) {
        Random random = new Random(seed);
        BitSet missing = new BitSet();
        random.ints(random.nextInt(1 << random.nextInt(15)), 0, 6000).forEach(missing::set);
        Backlog backlog = new Backlog(PLAN, missing);
        List<Integer> made = new ArrayList<>();
        List<Batch> out = new ArrayList<>(backlog.take(3));
        while (!out.isEmpty()) {
            Batch batch = out.remove(random.nextInt(out.size()));
            int count = 1 + random.nextInt(batch.positions().size());
            made.addAll(batch.positions().subList(0, count));
            backlog.settle(batch, count, random.nextInt(1_000_000_000));
            out.addAll(backlog.take(3 - out.size()));
        }
        assertThat(made.stream().sorted().toList())
                .isEqualTo(missing.stream().boxed().toList());
    }

    private static int sizeAfter(Duration firstRun) {
        Backlog backlog = whole();
        backlog.settle(backlog.take(4).get(0), 1, firstRun.toNanos());
        return backlog.take(1).get(0).positions().size();
    }

    private static Backlog whole() {
        BitSet all = new BitSet();
        all.set(0, 6000);
        return new Backlog(PLAN, all);
    }
}
