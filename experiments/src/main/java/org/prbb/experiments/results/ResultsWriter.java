package org.prbb.experiments.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prbb.experiments.text.InputException;
import org.prbb.experiments.text.Sha256;

/**
 * Adds runs to a results folder, which it holds locked until it is closed. Runs may come in any order and from any
 * thread; {@link #seal} puts them in study order.
 */
public final class ResultsWriter implements Closeable {
    /** What a process that died before its first manifest can have left. */
    private static final Set<String> LEFTOVERS = Set.of(FolderLock.FILE, Manifest.FILE + AtomicFile.SUFFIX);

    private final Path folder;
    private Manifest manifest;
    private final String study;
    private final RunOrder order;
    private final FolderLock lock;
    private final BitSet stored = new BitSet();

    /** Absent while the folder is sealed. */
    private @Nullable Journal journal;

    private boolean closed;

    private ResultsWriter(Path folder, Manifest manifest, String study, FolderLock lock) {
        this.folder = folder;
        this.manifest = manifest;
        this.study = study;
        this.lock = lock;
        order = new RunOrder(manifest.plan());
    }

    /**
     * Starts a folder, or carries on in one whose runs mean the same under this plan.
     *
     * @param study the text of {@code study.toml}
     * @throws InputException if the folder is in use, or holds anything that would be lost
     */
    public static ResultsWriter open(Path folder, Manifest manifest, String study) throws IOException {
        requireOursOrEmpty(folder);
        try {
            Files.createDirectories(folder);
        } catch (FileSystemException e) {
            throw InputException.in(folder, "cannot be made (" + e + "); choose another folder with --out");
        }
        ResultsWriter writer = new ResultsWriter(folder, manifest, study, FolderLock.acquire(folder));
        try {
            writer.takeOver();
        } catch (IOException | RuntimeException e) {
            writer.close();
            throw e;
        }
        return writer;
    }

    private static void requireOursOrEmpty(Path folder) throws IOException {
        if (!Files.exists(folder) || ResultsFolder.isAt(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw InputException.in(folder, "is a file; choose a new or empty folder with --out");
        }
        try (Stream<Path> files = Files.list(folder)) {
            Optional<String> other = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !LEFTOVERS.contains(name))
                    .min(Comparator.naturalOrder());
            if (other.isPresent()) {
                throw InputException.in(
                        folder,
                        "holds files that are not results, such as " + other.get()
                                + "; choose a new or empty folder with --out");
            }
        }
    }

    private void takeOver() throws IOException {
        if (!ResultsFolder.isAt(folder)) {
            unseal();
            return;
        }
        ResultsFolder old = ResultsFolder.open(folder);
        old.requireUnchanged();
        BitSet oldPositions = requireSameMeaning(old);
        manifest = oldPositions.isEmpty() ? manifest : manifest.including(old.manifest());
        boolean same = old.manifest().plan().equals(manifest.plan())
                && old.manifest().shard().equals(manifest.shard());
        if (same && old.isSealed() && old.changedFiles().isEmpty()) {
            stored.or(oldPositions);
            Files.deleteIfExists(folder.resolve(Journal.FILE));
        } else {
            unseal();
        }
    }

    private BitSet requireSameMeaning(ResultsFolder old) {
        Plan plan = old.manifest().plan();
        BitSet positions = new BitSet();
        BitSet algorithms = new BitSet();
        int[] lastRuns = new int[plan.cases().size()];
        old.forEachText((id, text) -> {
            positions.set(old.order().position(id));
            algorithms.set(id.algorithm());
            lastRuns[id.problem()] = Math.max(lastRuns[id.problem()], id.run());
        });
        List<String> differences = Differences.between(plan, manifest.plan(), algorithms, lastRuns);
        if (!positions.isEmpty() && !old.manifest().shard().equals(manifest.shard())) {
            differences.add("the shard was " + old.manifest().shard() + " and is now " + manifest.shard());
        }
        if (!differences.isEmpty()) {
            throw InputException.in(
                    folder,
                    "holds runs of the study \"" + plan.name() + "\" that this study would change or drop:"
                            + Differences.listed(differences)
                            + "\nNothing was touched. Choose another folder with --out, or remove this one.");
        }
        return positions;
    }

    /** Makes the journal the true record. The order of the steps lets a crash fall between any two. */
    private Journal unseal() throws IOException {
        if (ResultsFolder.isAt(folder)) {
            ResultsFolder old = ResultsFolder.open(folder);
            if (old.isSealed()) {
                try (AtomicFile copy = new AtomicFile(folder.resolve(Journal.FILE))) {
                    old.forEachText((id, text) -> Journal.write(text, copy.out));
                    copy.commit();
                }
            }
        }
        manifest.write(folder);
        AtomicFile.write(folder.resolve(ResultsFolder.STUDY), study);
        Files.deleteIfExists(folder.resolve(ResultsFolder.RUNS));
        Files.deleteIfExists(folder.resolve(ResultsFolder.TRACES));
        Journal opened = Journal.forAppending(folder, order);
        journal = opened;
        IntStream.range(0, order.size()).filter(opened::has).forEach(stored::set);
        return opened;
    }

    /** The positions, in study order, of the runs that the folder has. */
    public synchronized BitSet stored() {
        return (BitSet) stored.clone();
    }

    /** Stores a run, unless the folder has it already. */
    public synchronized void append(RunText run) throws IOException {
        if (closed) {
            throw new IOException(folder + " is closed");
        }
        int position = order.position(order.idOf(RunText.fields(run.row())));
        if (!stored.get(position)) {
            (journal == null ? unseal() : journal).append(run);
            stored.set(position);
        }
    }

    /** Puts the runs appended so far on the disk. */
    public void flush() throws IOException {
        Journal flushed;
        synchronized (this) {
            flushed = journal;
            if (flushed == null) {
                return;
            }
            flushed.flush();
        }
        flushed.sync();
    }

    /** Writes {@code runs.csv}, the traces and their checksums, for as many runs as there are. None can be added after. */
    public synchronized void seal() throws IOException {
        closed = true;
        if (journal == null) {
            return;
        }
        journal.flush();
        CsvFiles.write(folder, journal);
        Map<String, String> checksums = new LinkedHashMap<>();
        for (String name : List.of(ResultsFolder.STUDY, ResultsFolder.RUNS, ResultsFolder.TRACES)) {
            checksums.put(name, Sha256.ofLines(folder.resolve(name)));
        }
        manifest.sealed(journal.size(), journal.size() == order.size(), checksums)
                .write(folder);
        journal.close();
        journal = null;
        Files.delete(folder.resolve(Journal.FILE));
    }

    /** Frees the folder. Runs that were neither flushed nor sealed may be lost. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try (lock) {
            if (journal != null) {
                journal.close();
            }
        }
    }
}
