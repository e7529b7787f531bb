package org.prbb.experiments.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.TextFile;

/**
 * The contents of {@code manifest.json}.
 *
 * @param version the release that wrote the manifest
 * @param otherVersions any other releases that made some of the runs
 * @param complete whether {@code runs.csv} holds every run of the study
 * @param runs how many runs {@code runs.csv} holds
 * @param checksums the SHA-256 of each data file; none while the study is running
 * @param plugins the SHA-256 of each plug-in, by name
 * @param methods sentences on how the runs were made
 */
public record Manifest(
        int format,
        String tool,
        String version,
        List<String> otherVersions,
        String jvm,
        boolean complete,
        int runs,
        Shard shard,
        Map<String, String> checksums,
        Map<String, String> plugins,
        List<String> methods,
        Plan plan) {
    static final String FILE = "manifest.json";
    private static final int FORMAT = 1;
    private static final String TOOL = "prbb";
    private static final long MAX_BYTES = 64L << 20;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    /** The manifest of a study that has no run yet. */
    public static Manifest of(Plan plan, Shard shard, Map<String, String> plugins, List<String> methods) {
        String jvm = System.getProperty("java.vm.name") + " " + System.getProperty("java.runtime.version") + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch");
        return new Manifest(
                FORMAT, TOOL, Version.NUMBER, List.of(), jvm, false, 0, shard, Map.of(), plugins, methods, plan);
    }

    Manifest sealed(int stored, boolean whole, Map<String, String> sums) {
        return new Manifest(
                format, tool, version, otherVersions, jvm, whole, stored, shard, sums, plugins, methods, plan);
    }

    /** This manifest, for a folder that also takes over the runs of another. */
    Manifest including(Manifest other) {
        List<String> others = Stream.of(otherVersions, other.otherVersions, List.of(other.version))
                .flatMap(List::stream)
                .filter(release -> !release.equals(version))
                .distinct()
                .toList();
        return new Manifest(
                format, tool, version, others, jvm, complete, runs, shard, checksums, plugins, methods, plan);
    }

    /** Whether the folder has a manifest of ours, however damaged, and not some other program's file of that name. */
    static boolean isIn(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(1 << 16), UTF_8);
            return Pattern.compile("\"tool\"\\s*:\\s*\"" + TOOL + "\"")
                    .matcher(head)
                    .find();
        } catch (IOException e) {
            throw InputException.in(file, "cannot be read: " + e);
        }
    }

    static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        try {
            JsonNode tree = JSON.readTree(TextFile.read(file, MAX_BYTES));
            int format = tree.path("format").asInt();
            if (format > FORMAT) {
                throw InputException.in(
                        folder,
                        "these results are in format " + format + ", written by PRBB "
                                + tree.path("version").asText() + ", and PRBB " + Version.NUMBER
                                + " reads up to format " + FORMAT + "; use a newer PRBB");
            }
            return JSON.treeToValue(tree, Manifest.class);
        } catch (JacksonException e) {
            String fault = "is damaged (" + e.getOriginalMessage() + "); restore it from a copy";
            throw e.getLocation() == null || e.getLocation().getLineNr() < 1
                    ? InputException.in(file, fault)
                    : InputException.at(file, e.getLocation().getLineNr(), fault);
        }
    }

    void write(Path folder) throws IOException {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        AtomicFile.write(folder.resolve(FILE), JSON.writer(printer).writeValueAsString(this) + "\n");
    }
}
