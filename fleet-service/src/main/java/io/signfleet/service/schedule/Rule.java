package io.signfleet.service.schedule;

import static io.signfleet.service.schedule.RulePart.BYDAY;
import static io.signfleet.service.schedule.RulePart.BYMONTH;
import static io.signfleet.service.schedule.RulePart.BYMONTHDAY;
import static io.signfleet.service.schedule.RulePart.BYSETPOS;
import static io.signfleet.service.schedule.RulePart.BYWEEKNO;
import static io.signfleet.service.schedule.RulePart.BYYEARDAY;
import static io.signfleet.service.schedule.RulePart.COUNT;
import static io.signfleet.service.schedule.RulePart.FREQ;
import static io.signfleet.service.schedule.RulePart.UNTIL;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of an RFC 5545 recurrence rule that picks days, checked and tidied. */
public final class Rule {
    static final int MAX_LENGTH = 500;

    private final Map<RulePart, String> parts;

    private Rule(Map<RulePart, String> parts) {
        this.parts = parts;
    }

    /** Fails with an {@link IllegalArgumentException} that says what to change. */
    public static Rule parse(String text) {
        require(text.length() <= MAX_LENGTH, "is longer than " + MAX_LENGTH + " characters");
        String tidy = text.toUpperCase(Locale.ROOT)
                .replaceAll("(?U)\\s+", " ")
                .replaceAll(" ?([:;=,]) ?", "$1")
                .strip()
                .replaceFirst("^RRULE:", "");
        require(!tidy.contains("DTSTART"), "must not hold DTSTART; give the start date in its own field");
        Map<RulePart, String> parts = new LinkedHashMap<>();
        for (String item : tidy.split(";", -1)) {
            if (!item.isEmpty()) {
                String[] pair = item.split("=", 2);
                require(pair.length == 2, "\"" + item + "\" is not NAME=VALUE; write FREQ=WEEKLY;BYDAY=FR or the like");
                RulePart part = RulePart.named(pair[0]);
                require(parts.put(part, part.checked(pair[1])) == null, "has " + part + " twice; give it once");
            }
        }
        var rule = new Rule(parts);
        rule.checkTogether();
        return rule;
    }

    public Optional<String> get(RulePart part) {
        return Optional.ofNullable(parts.get(part));
    }

    public Rule with(RulePart part, String value) {
        var changed = new LinkedHashMap<>(parts);
        changed.put(part, value);
        return new Rule(changed);
    }

    Rule without(RulePart part) {
        var changed = new LinkedHashMap<>(parts);
        changed.remove(part);
        return new Rule(changed);
    }

    boolean has(RulePart... any) {
        return Stream.of(any).anyMatch(parts::containsKey);
    }

    boolean repeats(String frequency) {
        return frequency.equals(parts.get(FREQ));
    }

    /** Whether BYDAY has such a thing as 2MO. */
    boolean numbersWeekdays() {
        return parts.getOrDefault(BYDAY, "").chars().anyMatch(Character::isDigit);
    }

    @Override
    public String toString() {
        return parts.entrySet().stream()
                .map(part -> part.getKey() + "=" + part.getValue())
                .collect(Collectors.joining(";"));
    }

    private void checkTogether() {
        boolean yearly = repeats("YEARLY");
        require(has(FREQ), "has no FREQ; begin with FREQ=DAILY, WEEKLY, MONTHLY or YEARLY");
        require(!has(COUNT) || !has(UNTIL), "has both COUNT and UNTIL; keep one of them");
        require(yearly || !has(BYWEEKNO, BYYEARDAY), "BYWEEKNO and BYYEARDAY need FREQ=YEARLY");
        require(!repeats("WEEKLY") || !has(BYMONTHDAY), "BYMONTHDAY does not go with FREQ=WEEKLY; use FREQ=MONTHLY");
        require(
                !numbersWeekdays() || repeats("MONTHLY") || (yearly && !has(BYWEEKNO)),
                "a numbered BYDAY, such as 2MO, needs FREQ=MONTHLY, or FREQ=YEARLY without BYWEEKNO");
        require(
                (yearly && !has(BYMONTH)) || !get(BYDAY).orElse("").matches(".*([6-9]|[1-9][0-9]).*"),
                "BYDAY counts within the month here, and a month has at most 5 of each weekday");
        require(
                !has(BYSETPOS) || (!repeats("DAILY") && has(BYDAY, BYMONTHDAY, BYYEARDAY, BYWEEKNO, BYMONTH)),
                "BYSETPOS needs a week, month or year, and another BY part that gives the days to choose from");
        require(
                !yearly || !has(BYMONTHDAY) || has(BYMONTH, BYDAY, BYYEARDAY, BYWEEKNO),
                "FREQ=YEARLY with BYMONTHDAY alone may mean one month or all; add BYMONTH, or use FREQ=MONTHLY");
    }

    static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
