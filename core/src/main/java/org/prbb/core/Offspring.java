package org.prbb.core;

/** The offspring of one parent. It stays the parent of all of them, even if the first takes its place. */
public final class Offspring {
    private final Pool pool;
    private Child parent;
    private int parentSlot;
    private int mateSlot;

    Offspring(Pool pool, Child first) {
        this.pool = pool;
        parent = pool.hold(first);
    }

    /** The parent. */
    public Genome parent() {
        return parent;
    }

    /** A new copy of the parent, to change and submit. */
    public Child next() {
        Child child = pool.open(parent);
        child.parentSlot = parentSlot;
        child.mateSlot = mateSlot;
        return child;
    }

    void moveTo(Child next, int parentSlot, int mateSlot) {
        pool.hold(next);
        pool.release(parent);
        parent = next;
        this.parentSlot = parentSlot;
        this.mateSlot = mateSlot;
    }
}
