package dev.regop.libraries;

import java.util.function.Function;
import org.apache.commons.validator.routines.EmailValidator;
import org.apache.commons.validator.routines.InetAddressValidator;
import org.apache.commons.validator.routines.UrlValidator;

/** Commons Validator checks the form of a URL, an e-mail address or an IP address. It looks nothing up. */
public final class FormFields implements Function<String, Boolean> {
    @Override
    public Boolean apply(String field) {
        if (field.contains("/")) {
            return UrlValidator.getInstance().isValid(field);
        }
        return field.contains("@")
                ? EmailValidator.getInstance().isValid(field)
                : InetAddressValidator.getInstance().isValid(field);
    }
}
