package org.prbb.experiments.results;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The order in which a plan's runs are best made, and their division into shards. Both put the costliest runs first,
 * so that no core or machine is left with a long one at the end.
 */
public final class Schedule {
    private final Plan plan;
    private final RunOrder order;

    private Schedule(Plan plan) {
        this.plan = plan;
        order = new RunOrder(plan);
    }

    /** The schedule of a plan. */
    public static Schedule of(Plan plan) {
        return new Schedule(plan);
    }

    /** The expected cost of the run at a position, in no particular unit. */
    public double cost(int position) {
        return plan.cases().get(order.id(position).problem()).cost();
    }

    /** The positions of the given runs, costliest first. */
    public int[] costliestFirst(BitSet positions) {
        int[] sorted = new int[positions.cardinality()];
        int size = 0;
        List<Integer> cases = IntStream.range(0, plan.cases().size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -plan.cases().get(c).cost()))
                .toList();
        for (int c : cases) {
            int first = order.position(new RunId(c, 0, 1));
            int end = first + plan.cases().get(c).runs() * plan.algorithms().size();
            for (int p = positions.nextSetBit(first); p >= 0 && p < end; p = positions.nextSetBit(p + 1)) {
                sorted[size++] = p;
            }
        }
        return sorted;
    }

    /** The positions of a shard's runs. Each run in turn goes to the shard with the least work so far. */
    public BitSet share(Shard shard) {
        BitSet all = new BitSet();
        all.set(0, order.size());
        if (shard.count() == 1) {
            return all;
        }
        double[] load = new double[shard.count() + 1];
        PriorityQueue<Integer> lightest = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(index -> load[index]).thenComparing(Comparator.naturalOrder()));
        IntStream.rangeClosed(1, shard.count()).forEach(lightest::add);
        BitSet share = new BitSet();
        for (int position : costliestFirst(all)) {
            int index = lightest.remove();
            load[index] += cost(position);
            lightest.add(index);
            if (index == shard.index()) {
                share.set(position);
            }
        }
        return share;
    }
}
