package dev.regop.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. It names the JDK too, since regop follows its Unicode data. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        // The build writes the version into the jar's manifest.
        String version = Version.class.getPackage().getImplementationVersion();
        return new String[] {
            "regop " + Objects.requireNonNullElse(version, "(not run from its jar)"), "Java " + Runtime.version()
        };
    }
}
