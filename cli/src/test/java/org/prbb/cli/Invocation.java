package org.prbb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command printed, and its exit code. */
record Invocation(int code, String out, String err) {
    static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Invocation(code, out.toString(), err.toString());
    }

    /** The output of a command that must succeed. */
    static String ok(Object... args) {
        Invocation invocation = of(args);
        assertThat(invocation.code).as("%s", invocation).isZero();
        return invocation.out;
    }

    /** The message of a command that must refuse its input, without a stack trace. */
    static String refused(Object... args) {
        Invocation invocation = of(args);
        assertThat(invocation.code).as("%s", invocation).isEqualTo(2);
        assertThat(invocation.err).doesNotContain("\tat ");
        return invocation.err;
    }
}
