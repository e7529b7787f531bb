package org.prbb.core;

import java.util.Arrays;
import java.util.Objects;

/**
 * An offspring in the making: a copy of its parent that an operator changes and then submits. It notes which variables
 * change, so that only those are decoded and evaluated again. After {@link #submit} it belongs to the engine.
 */
public final class Child extends Genome {
    /** Up to this many pages, copying them all is quicker than a wrong guess at which differ. */
    private static final int FEW_PAGES = 2;

    private final Search search;

    /** For each page, the variables changed since the sheets were last brought up to date. */
    final long[] changed;

    /** The first and last page with a changed variable; the last is -1 if there is none. */
    int firstChanged = Integer.MAX_VALUE;

    int lastChanged = -1;

    /** For each page, the evaluation that last changed it. Equal stamps mean equal pages, which need no copying. Unused with few pages. */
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
        mark(variable >>> 6, 1L << variable);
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
            mark(first >>> 6, variables << first);
            if (first >>> 6 != last >>> 6) {
                mark(last >>> 6, variables >>> -first);
            }
        }
        return this;
    }

    private void mark(int page, long variables) {
        changed[page] |= variables;
        firstChanged = Math.min(firstChanged, page);
        lastChanged = Math.max(lastChanged, page);
    }

    void markAllChanged() {
        firstChanged = 0;
        lastChanged = changed.length - 1;
        Arrays.fill(changed, 0, lastChanged, -1L);
        changed[lastChanged] = -1L >>> -layout.variables;
    }

    /** Notes that a page's part of the sheets is up to date, and differs from every other genome's. */
    void settle(int page, long stamp) {
        changed[page] = 0;
        stamps[page] = stamp;
    }

    /** Notes that every page has been settled. */
    void settled() {
        firstChanged = Integer.MAX_VALUE;
        lastChanged = -1;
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
        fitness = parent.fitness;
        if (lastChanged >= 0 || parent.lastChanged >= 0) {
            System.arraycopy(parent.changed, 0, changed, 0, changed.length);
            System.arraycopy(parent.stamps, 0, stamps, 0, stamps.length);
            firstChanged = parent.firstChanged;
            lastChanged = parent.lastChanged;
            copyAll(parent);
        } else if (stamps.length <= FEW_PAGES) {
            copyAll(parent);
        } else {
            for (int first = 0; first < stamps.length; first += Long.SIZE) {
                for (long left = differing(parent, first); left != 0; left &= left - 1) {
                    copyPage(parent, first + Long.numberOfTrailingZeros(left));
                }
            }
        }
    }

    /** A bit for each of the 64 pages from the first whose stamp is not the parent's, found without a branch. */
    private long differing(Child parent, int first) {
        long pages = 0;
        for (int page = Math.min(first + Long.SIZE, stamps.length) - 1; page >= first; page--) {
            pages = (pages << 1) | (-(stamps[page] ^ parent.stamps[page]) >>> 63);
        }
        return pages;
    }

    private void copyAll(Child parent) {
        System.arraycopy(parent.words, 0, words, 0, words.length);
        for (int s = 0; s < sheets.length; s++) {
            System.arraycopy(parent.sheets[s], 0, sheets[s], 0, sheets[s].length);
        }
    }

    private void copyPage(Child parent, int page) {
        stamps[page] = parent.stamps[page];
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
