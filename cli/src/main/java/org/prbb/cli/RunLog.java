package org.prbb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.OutputStreamAppender;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.prbb.experiments.results.ResultsFolder;

/** Copies every log message, in full, to a results folder's {@code run.log} while it is open. */
final class RunLog implements Closeable {
    private final LoggerContext context = LoggerContext.getContext(false);
    private final OutputStream file;
    private final OutputStreamAppender appender;

    RunLog(Path folder) throws IOException {
        Path path = folder.resolve(ResultsFolder.LOG);
        file = Files.newOutputStream(
                path, StandardOpenOption.CREATE, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
        PatternLayout layout = PatternLayout.newBuilder()
                .setPattern("%d{ISO8601} %-5level %m%n")
                .setCharset(UTF_8)
                .build();
        appender = OutputStreamAppender.createAppender(layout, null, file, path.toString(), false, true);
        appender.start();
        context.getConfiguration().getRootLogger().addAppender(appender, Level.DEBUG, null);
    }

    @Override
    public void close() throws IOException {
        context.getConfiguration().getRootLogger().removeAppender(appender.getName());
        appender.stop();
        file.close();
    }
}
