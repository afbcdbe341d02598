package app;

import dev.regop.Pattern;
import org.objectweb.asm.ClassWriter;

public class Main {
    public static void main(String[] args) {
        System.setProperty("regop.tier", "fast");
        try {
            Pattern.compile("a");
        } catch (IllegalArgumentException e) {
            System.out.println("a bad property is refused");
        }
        System.setProperty("regop.tier", "compiled");
        Pattern pattern = Pattern.compile("([a-z]+)=([0-9]+)\\X");
        System.out.println(pattern.matcher("key=12;").replaceAll("$2 $1"));
        System.out.println("generated code: " + pattern.explain().contains("engine: generated code"));
        System.out.println("module: " + Pattern.class.getModule().getName());

        String asm = ClassWriter.class.getProtectionDomain().getCodeSource().getLocation().getPath();
        System.out.println("the application's ASM: " + asm.replaceAll(".*/asm-(.*)\\.jar", "$1"));
    }
}
