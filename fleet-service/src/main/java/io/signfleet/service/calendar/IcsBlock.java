package io.signfleet.service.calendar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What stands between a BEGIN and its END. */
record IcsBlock(IcsLine begin, List<IcsLine> lines, List<IcsBlock> blocks) {
    private static final int MAX_DEPTH = 8;

    /** The file's VCALENDAR blocks. */
    static List<IcsBlock> calendarsOf(List<IcsLine> lines) {
        List<IcsBlock> calendars = new ArrayList<>();
        Deque<IcsBlock> open = new ArrayDeque<>();
        for (IcsLine line : lines) {
            boolean begins = line.name().equals("BEGIN");
            if (open.isEmpty() && !(begins && line.is("VCALENDAR"))) {
                throw line.fault("stands where an iCalendar file has BEGIN:VCALENDAR");
            }
            if (begins) {
                boolean isOutOfPlace = line.is("VEVENT") ? open.size() != 1 : line.is("VCALENDAR") && !open.isEmpty();
                if (isOutOfPlace || open.size() == MAX_DEPTH) {
                    throw open.element().unfinished("line " + line.number());
                }
                var block = new IcsBlock(line, new ArrayList<>(), new ArrayList<>());
                (open.isEmpty() ? calendars : open.element().blocks).add(block);
                open.push(block);
            } else if (!line.name().equals("END")) {
                open.element().lines.add(line);
            } else if (line.is(open.element().begin.value())) {
                open.pop();
            } else {
                throw open.element().unfinished("line " + line.number());
            }
        }
        if (!open.isEmpty()) {
            throw open.element().unfinished("the file ends; it may be cut short");
        }
        return calendars;
    }

    String kind() {
        return begin.value().toUpperCase(Locale.ROOT);
    }

    List<IcsLine> all(String name) {
        return lines.stream().filter(line -> line.name().equals(name)).toList();
    }

    Optional<IcsLine> first(String name) {
        return all(name).stream().findFirst();
    }

    /** For a property that would be ambiguous if it came twice. */
    Optional<IcsLine> only(String name) {
        List<IcsLine> found = all(name);
        if (found.size() > 1) {
            throw found.get(1).fault("comes twice in one event; keep one");
        }
        return found.stream().findFirst();
    }

    boolean has(String name, String word) {
        return first(name).filter(line -> line.is(word)).isPresent();
    }

    private RuntimeException unfinished(String where) {
        return begin.fault(IcsLine.quote(begin.value()) + " has no END before " + where);
    }
}
