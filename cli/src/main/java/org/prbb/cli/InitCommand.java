package org.prbb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.prbb.experiments.catalog.Names;
import org.prbb.experiments.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description =
                "Write a working starter: a study, or an operator, crossover or function with a study that uses it.",
        footer = {"%nExamples:", "  prbb init operator", "  prbb init function Valley.java"})
final class InitCommand extends Subcommand {
    /** What can be started. Its files are those of examples/, so they are known to work. */
    private enum Starter {
        STUDY("study.toml"),
        OPERATOR("MyOperator.java"),
        CROSSOVER("MyCrossover.java"),
        FUNCTION("MyFunction.java");

        final String file;

        Starter(String file) {
            this.file = file;
        }

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "study|operator|crossover|function",
            description = "By default a study.")
    private Starter starter = Starter.STUDY;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "By default study.toml, MyOperator.java and so on.")
    private @Nullable Path target;

    @Override
    public Integer call() throws IOException {
        Path file = Objects.requireNonNullElse(target, Path.of(starter.file));
        file = Files.isDirectory(file) ? file.resolve(starter.file) : file;
        if (starter == Starter.STUDY) {
            write(Map.of(file, example(starter.file)));
            out().println("Next: prbb run " + file);
            return 0;
        }
        String className = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
        String exampleClass = starter.file.replace(".java", "");
        String code = example(starter.file);
        boolean taken =
                !className.equals(exampleClass) && code.matches("(?s).*\\b" + Pattern.quote(className) + "\\b.*");
        if (!className.matches("\\p{Lu}[\\p{L}\\p{N}]*") || !SourceVersion.isName(className) || taken) {
            throw new InputException(className + " will not do as a class's name; choose one such as " + starter.file);
        }
        String name = Names.ofClass(className);
        String exampleName = Names.ofClass(exampleClass);
        Path source = file.resolveSibling(className + ".java");
        Path study = file.resolveSibling(name + ".toml");
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(source, code.replace(exampleClass, className));
        files.put(
                study, example(exampleName + ".toml").replace(exampleName, name).replace(exampleClass, className));
        write(files);
        out().println("Next: prbb check " + source + "\n      prbb run " + study + " --plugin " + source);
        return 0;
    }

    private static String example(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starters/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private void write(Map<Path, String> files) throws IOException {
        for (Path file : files.keySet()) {
            if (Files.exists(file)) {
                throw InputException.in(file, "exists already, and was left alone; give another file name");
            }
        }
        for (Map.Entry<Path, String> file : files.entrySet()) {
            Files.createDirectories(file.getKey().toAbsolutePath().resolveSibling("."));
            Files.writeString(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
            out().println("Wrote " + file.getKey());
        }
    }
}
