package io.signfleet.drivers;

import io.signfleet.content.Program;
import io.signfleet.content.Values;
import java.util.List;
import java.util.Optional;

/**
 * All that a card is to show.
 *
 * @param programs those that take turns now
 * @param values asked anew at each refresh
 * @param timetable for a model that {@linkplain Model#holdsTimetable holds one}. Without it the programs stay for good.
 * @param flashAllowance how many writes to flash may be begun for it. What needs more is shown from RAM, or else fails.
 */
public record Lineup(List<Program> programs, Values values, Optional<Timetable> timetable, int flashAllowance) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Lineup {
        programs = List.copyOf(programs);
    }

    public static Lineup of(List<Program> programs) {
        return new Lineup(programs, Values.NONE, Optional.empty(), UNLIMITED);
    }

    public Lineup with(Values others) {
        return new Lineup(programs, others, timetable, flashAllowance);
    }

    public Lineup with(Timetable ahead) {
        return new Lineup(programs, values, Optional.of(ahead), flashAllowance);
    }

    public Lineup allowing(int flashWrites) {
        return new Lineup(programs, values, timetable, flashWrites);
    }
}
