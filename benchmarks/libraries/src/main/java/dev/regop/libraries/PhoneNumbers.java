package dev.regop.libraries;

import com.google.i18n.phonenumbers.PhoneNumberMatch;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.util.List;
import java.util.function.Function;

/** libphonenumber looks for telephone numbers in a line and one made of its digits, and formats them. */
public final class PhoneNumbers implements Function<String, String> {
    private static final List<String> REGIONS = List.of("US", "DE", "GB", "BR", "IN", "JP", "FR", "AU");
    private static final int DIGITS = 10;

    private final PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();

    @Override
    public String apply(String line) {
        String region = REGIONS.get(Math.floorMod(line.hashCode(), REGIONS.size()));
        StringBuilder text = new StringBuilder("Call ");
        line.chars().filter(Character::isDigit).skip(2).limit(DIGITS).forEach(text::appendCodePoint);
        StringBuilder found = new StringBuilder();
        for (PhoneNumberMatch match : numbers.findNumbers(text + " about " + line, region)) {
            found.append(numbers.format(match.number(), PhoneNumberUtil.PhoneNumberFormat.INTERNATIONAL));
        }
        return found.toString();
    }
}
