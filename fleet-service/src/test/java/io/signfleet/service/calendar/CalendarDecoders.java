package io.signfleet.service.calendar;

import io.signfleet.service.api.ProblemException;
import io.signfleet.service.harness.Decoder;
import java.util.Optional;

public final class CalendarDecoders {
    public static final Decoder ICS = Decoder.of(
            file -> IcsFile.read(file, Optional.empty()),
            ProblemException.class,
            Decoder.resources("google.ics", "outlook.ics"));

    private CalendarDecoders() {}
}
