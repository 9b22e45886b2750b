package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Four characters. The first tells the kind: {@code P000} is a program, {@code E000} and {@code O000} are fonts. */
public record FileName(String text) {
    private static final Pattern VALID = Pattern.compile("[0-9A-Za-z]{4}");
    private static final Pattern PROGRAM = Pattern.compile("P[0-9]{3}");

    static final Codec<FileName> CODEC = Wire.text(4).as(FileName::new, FileName::text);

    public FileName {
        if (!VALID.matcher(text).matches()) {
            throw new WireException("\"" + text + "\" is not a file name of four letters or digits");
        }
    }

    public static FileName program(int number) {
        return new FileName(String.format(Locale.ROOT, "P%03d", number));
    }

    public boolean isProgram() {
        return PROGRAM.matcher(text).matches();
    }

    @Override
    public String toString() {
        return text;
    }
}
