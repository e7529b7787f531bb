package org.prbb.experiments.results;

import java.io.Serializable;
import org.prbb.core.Require;

/** One of {@code count} parts of a study, numbered from 1. A study that is not split is shard 1 of 1. */
public record Shard(int index, int count) implements Serializable {
    /** The whole study. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MAX_COUNT = 100_000;

    /** Checks the numbers. */
    public Shard {
        Require.between("the number of shards", count, 1, MAX_COUNT);
        Require.between("a shard's number", index, 1, count);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
