package dev.regop.agent;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An agent that uses regexes before or after regop's starts, and has the JDK's classes transformed again. */
public final class OtherAgent implements ClassFileTransformer {
    static final String NAMES = "(?:\\w+/)*\\w+Programs";

    private final String renamed;

    private OtherAgent(String renamed) {
        this.renamed = renamed;
    }

    public static void premain(String option, Instrumentation instrumentation) throws UnmodifiableClassException {
        if (option != null && !option.startsWith(".*")) {
            instrumentation.addTransformer(new OtherAgent(option));
            return;
        }
        Pattern names = Pattern.compile(option != null ? option : NAMES);
        names.matcher("").matches();
        instrumentation.addTransformer(
                new ClassFileTransformer() {
                    @Override
                    public byte[] transform(
                            ClassLoader loader, String name, Class<?> type, ProtectionDomain domain, byte[] bytes) {
                        names.matcher(String.valueOf(name)).matches();
                        Pattern.matches(NAMES, String.valueOf(name));
                        return null;
                    }
                },
                true);
        instrumentation.retransformClasses(Pattern.class, Matcher.class);
    }

    /** Makes an unknown JDK: one name is spelled backwards all through java.util.regex, but for the agent's classes. */
    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> type, ProtectionDomain domain, byte[] bytes) {
        if (name == null || !name.startsWith("java/util/regex/") || name.contains("Regop")) {
            return null;
        }
        String length = String.valueOf((char) renamed.length());
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replace(
                        length.concat(renamed),
                        length.concat(new StringBuilder(renamed).reverse().toString()))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static String flag(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", OtherAgent.class.getName());
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        Path jar = folder.resolve("other.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return "-javaagent:" + jar;
    }
}
