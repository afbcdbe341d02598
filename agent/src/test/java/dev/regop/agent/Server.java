package dev.regop.agent;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** Tomcat on a free loopback port, which it prints. Hibernate Validator checks the field of each request. */
public final class Server extends HttpServlet {
    static final String SLUG = "(?:[a-z0-9]|-)+";

    private static final long serialVersionUID = 1;
    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    record Form(
            @jakarta.validation.constraints.Pattern(regexp = SLUG)
            String slug) {}

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        boolean isValid =
                VALIDATOR.validate(new Form(request.getParameter("slug"))).isEmpty();
        response.setStatus(isValid ? HttpServletResponse.SC_OK : HttpServletResponse.SC_BAD_REQUEST);
    }

    /** Takes a folder to work in, and ends with its input. */
    public static void main(String[] args) throws LifecycleException, IOException {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(args[0]);
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        Context context = tomcat.addContext("", null);
        Tomcat.addServlet(context, "form", new Server()).addMapping("/");
        tomcat.start();
        System.out.println(tomcat.getConnector().getLocalPort());
        System.in.read();
        System.exit(0);
    }
}
