package org.prbb.paper;

import java.util.Locale;

/** What our runs say of a claim. */
public enum Verdict {
    REPRODUCED,
    PARTLY,
    NOT_REPRODUCED,
    /** The runs that it needs are missing, or are a smoke run's. */
    NOT_JUDGED;

    static Verdict of(boolean reproduced, boolean partly) {
        if (reproduced) {
            return REPRODUCED;
        }
        return partly ? PARTLY : NOT_REPRODUCED;
    }

    /** In words, such as {@code not reproduced}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
