package org.prbb.cli;

import org.jspecify.annotations.Nullable;
import org.prbb.analysis.statistics.Settings;
import picocli.CommandLine.Option;

/** The choices that an analysis leaves to its user. */
final class SettingsFlags {
    @Option(names = "--control", paramLabel = "NAME", description = "The algorithm that the others are compared with.")
    private @Nullable String control;

    @Option(names = "--alpha", paramLabel = "LEVEL", description = "The level of every test; by default 0.05.")
    private double alpha = Settings.DEFAULT.alpha();

    @Option(names = "--target", paramLabel = "FITNESS", description = "The fitness that counts as success.")
    private @Nullable Double target;

    Settings get() {
        Settings settings = Settings.DEFAULT.withAlpha(alpha);
        settings = control == null ? settings : settings.withControl(control);
        return target == null ? settings : settings.withTarget(target);
    }
}
