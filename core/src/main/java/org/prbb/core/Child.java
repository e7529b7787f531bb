package org.prbb.core;

import java.util.Arrays;
import java.util.Objects;

/**
 * An offspring in the making: a copy of its parent that an operator changes and then submits. It notes which variables
 * change, so that only those are decoded and evaluated again. After {@link #submit} it belongs to the engine.
 */
public final class Child extends Genome {
    private final Search search;

    /** For each page, the variables changed since the sheets were last brought up to date. */
    final long[] changed;

    /** For each page, the evaluation that last changed it. Equal stamps mean equal pages, which need no copying. */
    final long[] stamps;

    /** What the evaluator remembers for each variable, each laid out as {@link Series#newSheet} describes. */
    final double[][] sheets;

    double fitness;
    boolean open;

    /** How many roles (member, parent, best so far) keep this object from being reused. */
    int holds;

    /** Where its parent and its parent's mate were, for crowding. */
    int parentSlot;

    int mateSlot;

    Child(Search search, Layout layout, double[][] sheets) {
        super(layout);
        this.search = search;
        this.sheets = sheets;
        changed = new long[layout.pages];
        stamps = new long[layout.pages];
    }

    /** Inverts one bit. */
    public Child flip(int position) {
        checkOpen();
        Objects.checkIndex(position, layout.length);
        words[position >>> 6] ^= Long.MIN_VALUE >>> position;
        int variable = layout.variableAt(position);
        changed[variable >>> 6] |= 1L << variable;
        return this;
    }

    /** Makes one bit 1 or 0. */
    public Child set(int position, boolean one) {
        return get(position) == one ? this : flip(position);
    }

    /** Inverts {@code count} distinct bits, every such set of bits being equally likely. */
    public Child flipRandom(int count, Rng random) {
        checkOpen();
        Objects.checkIndex(count, layout.length + 1);
        search.subsets.flip(this, count, random);
        return this;
    }

    /** Makes the block's section the AND of itself and the block's string. */
    public Child and(Block block) {
        return toggle(block.start(), block.length(), bits(block.start(), block.length()) & ~block.bits());
    }

    /** Makes the block's section the OR of itself and the block's string. */
    public Child or(Block block) {
        return toggle(block.start(), block.length(), ~bits(block.start(), block.length()) & block.bits());
    }

    /** Makes the block's section the XOR of itself and the block's string. */
    public Child xor(Block block) {
        checkField(block.start(), block.length());
        return toggle(block.start(), block.length(), block.bits());
    }

    /** Replaces the block's section with the block's string. */
    public Child overwrite(Block block) {
        return toggle(block.start(), block.length(), bits(block.start(), block.length()) ^ block.bits());
    }

    /** Takes from another genome the bits at the positions {@code from} up to, but not including, {@code to}. */
    public Child copy(Genome source, int from, int to) {
        layout.check(source);
        Objects.checkFromToIndex(from, to, layout.length);
        for (int start = from; start < to; start += Long.SIZE) {
            int count = Math.min(Long.SIZE, to - start);
            toggle(start, count, (window(start) ^ source.window(start)) >>> -count);
        }
        return this;
    }

    /** Hands the offspring over, to be evaluated and offered to the population at once. */
    public void submit() {
        checkOpen();
        search.submit(this);
    }

    /** Inverts the bits of a section where the low {@code count} bits of the pattern have ones. */
    private Child toggle(int start, int count, long pattern) {
        checkOpen();
        long aligned = pattern << -count;
        if (aligned != 0) {
            int word = start >>> 6;
            words[word] ^= aligned >>> start;
            words[word + 1] ^= aligned << 1 << ~start;
            int first = layout.variableAt(start + Long.numberOfLeadingZeros(aligned));
            int last = layout.variableAt(start + 63 - Long.numberOfTrailingZeros(aligned));
            long variables = -1L >>> (63 - (last - first));
            changed[first >>> 6] |= variables << first;
            if (first >>> 6 != last >>> 6) {
                changed[last >>> 6] |= variables >>> -first;
            }
        }
        return this;
    }

    void markAllChanged() {
        Arrays.fill(changed, -1L);
        changed[changed.length - 1] = -1L >>> -layout.variables;
    }

    void randomize(Rng random) {
        for (int i = 0; i < layout.words; i++) {
            words[i] = random.nextLong();
        }
        words[layout.words - 1] &= -1L << -layout.length;
        markAllChanged();
    }

    /** Becomes equal to the parent. Relatives share most pages, so this costs little even for a long genome. */
    void inherit(Child parent) {
        for (int page = 0; page < stamps.length; page++) {
            if (((stamps[page] ^ parent.stamps[page]) | changed[page] | parent.changed[page]) != 0) {
                copyPage(parent, page);
            }
        }
        fitness = parent.fitness;
    }

    private void copyPage(Child parent, int page) {
        stamps[page] = parent.stamps[page];
        changed[page] = parent.changed[page];
        int word = page * layout.bitsPerVariable;
        System.arraycopy(parent.words, word, words, word, Math.min(layout.bitsPerVariable, layout.words - word));
        int first = page * Layout.PAGE;
        int padded = Series.padded(layout.variables);
        for (int s = 0; s < sheets.length; s++) {
            System.arraycopy(parent.sheets[s], first, sheets[s], first, Math.min(Layout.PAGE, padded - first));
            sheets[s][padded + page] = parent.sheets[s][padded + page];
        }
    }

    private void checkOpen() {
        if (!open) {
            throw new IllegalStateException(
                    "a parent or a submitted offspring cannot be changed or submitted; call offspring.next() for a new one");
        }
    }
}
