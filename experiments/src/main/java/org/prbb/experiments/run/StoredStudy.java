package org.prbb.experiments.run;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prbb.experiments.catalog.Catalog;
import org.prbb.experiments.catalog.Plugin;
import org.prbb.experiments.results.Plan;
import org.prbb.experiments.results.ResultsFolder;
import org.prbb.experiments.study.Study;
import org.prbb.experiments.text.InputException;

/** The study in a results folder, made ready to run again. */
public final class StoredStudy {
    private StoredStudy() {}

    /**
     * Reads the folder's {@code study.toml}. Code comes only from the given plug-ins, never from the folder.
     *
     * @throws InputException unless the plug-ins are the very ones that made the runs
     */
    public static Study of(ResultsFolder folder, List<Plugin> plugins) {
        Set<String> loaded = plugins.stream().map(Plugin::checksum).collect(Collectors.toSet());
        Plan plan = folder.manifest().plan();
        String settings = Stream.concat(
                        plan.algorithms().stream().map(Plan.Algorithm::settings),
                        plan.cases().stream().map(Plan.Case::settings))
                .flatMap(map -> map.values().stream())
                .distinct()
                .collect(Collectors.joining("\n"));
        folder.manifest().plugins().forEach((name, checksums) -> {
            for (String checksum : checksums.split("\\+", -1)) {
                if (settings.contains(checksum) && !loaded.contains(checksum)) {
                    throw InputException.in(
                            folder.path(),
                            "its runs were made with the plug-in " + name + " (SHA-256 " + checksum + ")"
                                    + (plugins.stream()
                                                    .anyMatch(plugin ->
                                                            plugin.name().equals(name))
                                            ? ", and the one given has changed since; give the earlier version"
                                            : "; give each plug-in of the study with --plugin: "
                                                    + String.join(
                                                            ", ",
                                                            folder.manifest()
                                                                    .plugins()
                                                                    .keySet())));
                }
            }
        });
        Study study = Study.read(folder.path().resolve(ResultsFolder.STUDY), Catalog.with(plugins));
        if (!names(study.plan()).equals(names(plan))) {
            throw InputException.in(
                    folder.path().resolve(ResultsFolder.STUDY),
                    "does not have the algorithms, cases and runs that the manifest has; restore it from a copy");
        }
        return study;
    }

    private static List<String> names(Plan plan) {
        return Stream.concat(
                        plan.algorithms().stream().map(Plan.Algorithm::label),
                        plan.cases().stream().map(problem -> problem + " " + problem.runs()))
                .toList();
    }
}
