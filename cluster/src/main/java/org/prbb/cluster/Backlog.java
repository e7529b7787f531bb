package org.prbb.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.results.RunId;
import org.prbb.experiments.results.RunOrder;
import org.prbb.experiments.results.Schedule;

/**
 * The runs that no task has yet, to be cut into batches. A plug-in's run may take a microsecond or a day, so each cell
 * (one algorithm on one case) goes out a run at a time until one has been timed.
 */
final class Backlog {
    static final int MOST_RUNS = 1000;

    /** Half of what a task may take, so that few batches are cut short. */
    private static final double TARGET_NANOS = Batch.TIME.toNanos() / 2.0;

    private final BitSet waiting;

    /** Costliest first. */
    private final List<Cell> cells = new ArrayList<>();

    /** The cells that have runs waiting. */
    private final BitSet open = new BitSet();

    /** Every cell sends one run ahead, so that most are timed by their turn. This many have done so. */
    private int probed;

    Backlog(Plan plan, BitSet positions) {
        waiting = (BitSet) positions.clone();
        RunOrder order = new RunOrder(plan);
        for (int position : Schedule.of(plan).costliestFirst(positions)) {
            RunId id = order.id(position);
            int first = position - id.run() + 1;
            if (cells.isEmpty() || cells.get(cells.size() - 1).first != first) {
                cells.add(new Cell(first, first + plan.cases().get(id.problem()).runs()));
            }
        }
        open.set(0, cells.size());
    }

    /** Takes out this many batches, or as many as there are. */
    List<Batch> take(int count) {
        List<Batch> batches = new ArrayList<>();
        while (batches.size() < count && !open.isEmpty()) {
            batches.add(cut(probed < cells.size() ? probed++ : open.nextSetBit(0)));
        }
        return batches;
    }

    private Batch cut(int rank) {
        Cell cell = cells.get(rank);
        List<Integer> positions = new ArrayList<>();
        int next = waiting.nextSetBit(cell.first);
        for (; cell.has(next) && positions.size() < cell.batchSize; next = waiting.nextSetBit(next)) {
            positions.add(next);
            waiting.clear(next);
        }
        open.set(rank, cell.has(next));
        return new Batch(rank, positions);
    }

    /** Learns from a task's time, and takes back the runs that it left. */
    void settle(Batch batch, int made, long nanos) {
        cells.get(batch.cell()).batchSize = (int) Math.max(1, Math.min(MOST_RUNS, TARGET_NANOS * made / (nanos + 1)));
        for (int position : batch.positions().subList(made, batch.positions().size())) {
            waiting.set(position);
            open.set(batch.cell());
        }
    }

    private static final class Cell {
        final int first;
        final int end;
        int batchSize = 1;

        Cell(int first, int end) {
            this.first = first;
            this.end = end;
        }

        boolean has(int position) {
            return first <= position && position < end;
        }
    }
}
