package org.prbb.experiments.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.prbb.experiments.text.InputException;

/** Keeps a second writer out of a folder. The operating system holds the lock, and so frees it when a process dies. */
final class FolderLock implements Closeable {
    static final String FILE = ".lock";

    /** On POSIX, closing any channel to a file frees the process's lock on it, so a process must never open two. */
    private static final Set<Path> HELD = Collections.synchronizedSet(new HashSet<>());

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        if (HELD.add(file)) {
            boolean locked = false;
            try {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                locked = channel.tryLock() != null;
                if (locked) {
                    return new FolderLock(file, channel);
                }
                channel.close();
            } finally {
                if (!locked) {
                    HELD.remove(file);
                }
            }
        }
        throw InputException.in(
                folder, "another prbb process is writing to this folder; wait for it, or choose another with --out");
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD.remove(file);
    }
}
