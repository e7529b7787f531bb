package org.prbb.experiments.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.Sha256;
import org.prbb.experiments.text.TextFile;

/** A user's code, compiled and packed in memory: later edits do not reach a running study, and it can be sent to a cluster. */
public final class Plugin implements Serializable {
    private static final long MAX_BYTES = 100L << 20;
    private static final long MAX_SOURCE_BYTES = 4L << 20;
    private static final int MAX_FILES = 20_000;

    private final String name;
    private final String checksum;
    private final boolean isJar;
    private final byte[] jar;

    private Plugin(Path path, String checksum, boolean isJar, byte[] jar) {
        name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        this.checksum = checksum;
        this.isJar = isJar;
        this.jar = jar;
    }

    /**
     * Reads {@code .java} files, folders of sources or classes, and jars. Sources are compiled with the jars in view.
     *
     * @throws InputException with the compiler's errors, if there are any
     */
    public static List<Plugin> load(List<Path> paths) {
        List<Path> jars = paths.stream().filter(path -> hasEnding(path, ".jar")).toList();
        Map<String, Plugin> plugins = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                Plugin plugin = load(path, jars);
                plugins.putIfAbsent(plugin.checksum, plugin);
            } catch (IOException | UncheckedIOException e) {
                throw InputException.in(path, "cannot be read: " + e);
            }
        }
        return List.copyOf(plugins.values());
    }

    private static Plugin load(Path path, List<Path> jars) throws IOException {
        if (Files.isDirectory(path)) {
            return ofFolder(path, jars);
        }
        if (!Files.exists(path)) {
            throw InputException.in(path, "there is no such file or folder");
        }
        if (hasEnding(path, ".java")) {
            String source = TextFile.read(path, MAX_SOURCE_BYTES);
            byte[] classes = pack(SourceCompiler.compile(Map.of(path, source), jars));
            return new Plugin(path, Sha256.of(source.getBytes(UTF_8)), false, classes);
        }
        if (!hasEnding(path, ".jar")) {
            throw InputException.in(path, "a plug-in is a .java file, a folder or a .jar");
        }
        requireSmall(path, Files.size(path));
        new ZipFile(path.toFile()).close();
        byte[] bytes = Files.readAllBytes(path);
        return new Plugin(path, Sha256.of(bytes), true, bytes);
    }

    /** Takes the sources if there are any, since classes beside them may be stale, and otherwise the classes. */
    private static Plugin ofFolder(Path folder, List<Path> jars) throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(folder.resolve("."))) {
            files = walk.limit(MAX_FILES + 1L)
                    .filter(Files::isRegularFile)
                    .map(Path::normalize)
                    .toList();
        }
        if (files.size() >= MAX_FILES) {
            throw InputException.in(folder, "holds over " + MAX_FILES + " files; name the folder of the plug-in alone");
        }
        boolean sources = files.stream().anyMatch(file -> hasEnding(file, ".java"));
        Map<Path, String> texts = new TreeMap<>();
        Map<String, byte[]> contents = new TreeMap<>();
        long size = 0;
        for (Path file : files.stream()
                .filter(f -> hasEnding(f, sources ? ".java" : ".class"))
                .toList()) {
            size += Files.size(file);
            requireSmall(folder, size);
            String relative = folder.toAbsolutePath()
                    .normalize()
                    .relativize(file.toAbsolutePath().normalize())
                    .toString();
            if (sources) {
                texts.put(file, TextFile.read(file, MAX_SOURCE_BYTES));
            }
            String text = texts.get(file);
            contents.put(relative.replace('\\', '/'), text == null ? Files.readAllBytes(file) : text.getBytes(UTF_8));
        }
        StringBuilder listing = new StringBuilder();
        contents.forEach((file, bytes) ->
                listing.append(Sha256.of(bytes)).append("  ").append(file).append('\n'));
        byte[] classes = pack(sources ? SourceCompiler.compile(texts, jars) : contents);
        return new Plugin(folder, Sha256.of(listing.toString().getBytes(UTF_8)), false, classes);
    }

    /** The name of its file or folder. */
    public String name() {
        return name;
    }

    /** The SHA-256 of its jar, of its source, or of a listing of its folder's sources or classes. */
    public String checksum() {
        return checksum;
    }

    boolean isJar() {
        return isJar;
    }

    Path toFile() throws IOException {
        Path file = Files.createTempFile("prbb-plugin", ".jar");
        file.toFile().deleteOnExit();
        return Files.write(file, jar);
    }

    List<String> classNames() {
        List<String> names = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String file = entry.getName();
                if (file.endsWith(".class") && !file.contains("-")) {
                    names.add(
                            file.substring(0, file.length() - ".class".length()).replace('/', '.'));
                }
            }
        } catch (IOException e) {
            throw InputException.in(name, "is not a readable jar: " + e.getMessage());
        }
        return names.stream().sorted().toList();
    }

    private static byte[] pack(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void requireSmall(Path path, long size) {
        if (size > MAX_BYTES) {
            throw InputException.in(path, "a plug-in may have " + (MAX_BYTES >> 20) + " MB at most");
        }
    }

    private static boolean hasEnding(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
