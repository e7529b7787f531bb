package org.prbb.analysis.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.prbb.experiments.text.InputException;

/** Tells a report's files from other people's, by a list that it keeps among them. */
final class OutputFolder {
    private static final String LIST = "report-files.txt";
    private static final String HEADER =
            "# PRBB wrote these files, and replaces them when it analyses into this folder.";
    private static final Pattern OURS =
            Pattern.compile("report\\.html|(tables|figures)/[^/\\\\:\\p{Cc}]+\\.[a-z]{2,3}");
    private static final Set<String> LEFT_BY_FILE_BROWSERS = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private OutputFolder() {}

    static void check(Path out) throws IOException {
        refuseFile(out);
        boolean results = Files.isRegularFile(out.resolve("manifest.json"))
                && Stream.of("study.toml", "runs.csv").map(out::resolve).anyMatch(Files::isRegularFile);
        if (!Files.exists(out) || results || listed(out).isPresent()) {
            return;
        }
        try (Stream<Path> entries = Files.list(out)) {
            Optional<String> stranger = entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !LEFT_BY_FILE_BROWSERS.contains(name))
                    .min(String::compareTo);
            if (stranger.isPresent()) {
                throw InputException.in(
                        out,
                        "this folder holds files that PRBB did not write, such as " + stranger.get()
                                + ". Name a new or empty folder with --out.");
            }
        }
    }

    /** Clears the earlier report away and lists the new one's files, before any is written, in case we are killed. */
    static void prepare(Path out, List<String> files) throws IOException {
        if (Set.copyOf(files).size() < files.size()) {
            throw new IllegalArgumentException("two tables or two figures share a name: " + files);
        }
        refuseFile(out);
        Optional<Set<String>> earlier = listed(out);
        Set<String> ours = earlier.orElse(Set.of());
        for (String folder : List.of(Report.TABLES, Report.FIGURES)) {
            Path path = out.resolve(folder);
            refuseIf(exists(path) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS), path);
        }
        refuseIf(earlier.isEmpty() && exists(out.resolve(LIST)), out.resolve(LIST));
        for (String file : files) {
            refuseIf(!ours.contains(file) && exists(out.resolve(file)), out.resolve(file));
        }
        List<String> dropped =
                ours.stream().filter(file -> !files.contains(file)).toList();
        if (!dropped.isEmpty()) {
            LogManager.getLogger(OutputFolder.class)
                    .warn(
                            "The earlier report in {} had {} files that this one lacks, such as {}. They are removed; the command that made them makes them again.",
                            out,
                            dropped.size(),
                            dropped.get(0));
        }
        for (String file : ours) {
            Files.deleteIfExists(out.resolve(file));
        }
        if (!Files.isDirectory(out)) {
            Files.createDirectories(out);
        }
        Files.deleteIfExists(out.resolve(LIST));
        Files.writeString(out.resolve(LIST), HEADER + "\n" + String.join("\n", files) + "\n");
        for (String folder : List.of(Report.TABLES, Report.FIGURES)) {
            if (files.stream().anyMatch(file -> file.startsWith(folder + "/"))) {
                Files.createDirectories(out.resolve(folder));
            }
        }
    }

    /** The folder may come from anybody, so only names that a report could have written count. */
    private static Optional<Set<String>> listed(Path out) throws IOException {
        Path list = out.resolve(LIST);
        if (!Files.isRegularFile(list)) {
            return Optional.empty();
        }
        String text = new String(Files.readAllBytes(list), StandardCharsets.UTF_8);
        return text.startsWith(HEADER)
                ? Optional.of(text.lines()
                        .filter(OURS.asMatchPredicate())
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                : Optional.empty();
    }

    private static void refuseFile(Path out) {
        Path path = out.toAbsolutePath();
        while (!Files.exists(path) && path.getParent() != null) {
            path = path.getParent();
        }
        if (!Files.isDirectory(path)) {
            throw InputException.in(path, "this is a file, not a folder. Name a folder with --out.");
        }
    }

    private static void refuseIf(boolean inTheWay, Path path) {
        if (inTheWay) {
            throw InputException.in(
                    path,
                    "PRBB did not write this, and will not replace it. Move it, or name another folder with --out.");
        }
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }
}
