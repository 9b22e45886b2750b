package io.signfleet.protocol.bxy;

import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes JSON strictly by RFC 8259, in linear time. Repeated names and deep nesting are refused. */
final class JsonText {
    private static final int MAX_DEPTH = 32;
    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]++)?");

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final String text;
    private int position;

    private JsonText(String text) {
        this.text = text;
    }

    static Json parse(String text) {
        var reader = new JsonText(text);
        Json value = reader.value(1);
        reader.skipSpace();
        if (reader.position < text.length()) {
            throw reader.fault("goes on after its end");
        }
        return value;
    }

    /** Without white space: a serial line is slow. */
    static String write(Json json) {
        if (json instanceof Json.Text string) {
            return quoted(string.value());
        } else if (json instanceof Json.Items array) {
            return array.items().stream().map(JsonText::write).collect(Collectors.joining(",", "[", "]"));
        } else if (json instanceof Json.Members object) {
            return object.members().entrySet().stream()
                    .map(member -> quoted(member.getKey()) + ":" + write(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return ((Json.Literal) json).spelling();
    }

    private static String quoted(String value) {
        var out = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ') {
                out.append("\\u%04x".formatted((int) c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return out.append('"').toString();
    }

    private Json value(int depth) {
        if (depth > MAX_DEPTH) {
            throw fault("is nested deeper than " + MAX_DEPTH);
        } else if (accept('{')) {
            return members(depth);
        } else if (accept('[')) {
            return items(depth);
        } else if (accept('"')) {
            return new Json.Text(restOfString());
        }
        Matcher literal = LITERAL.matcher(text).region(position, text.length());
        if (!literal.lookingAt()) {
            throw fault("lacks a value");
        }
        position = literal.end();
        return new Json.Literal(literal.group());
    }

    private Json members(int depth) {
        Map<String, Json> members = new LinkedHashMap<>();
        if (!accept('}')) {
            do {
                expect('"');
                String name = restOfString();
                expect(':');
                if (members.put(name, value(depth + 1)) != null) {
                    throw fault("repeats a name");
                }
            } while (accept(','));
            expect('}');
        }
        return new Json.Members(members);
    }

    private Json items(int depth) {
        List<Json> items = new ArrayList<>();
        if (!accept(']')) {
            do {
                items.add(value(depth + 1));
            } while (accept(','));
            expect(']');
        }
        return new Json.Items(items);
    }

    private String restOfString() {
        var value = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            if (c < ' ') {
                throw fault("has a control character in a string");
            }
            value.append(c == '\\' ? escaped() : c);
        }
        if (value.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw fault("has half a surrogate pair");
        }
        return value.toString();
    }

    private char escaped() {
        char letter = next();
        if (letter == 'u') {
            String digits = "" + next() + next() + next() + next();
            if (digits.chars().allMatch(HexFormat::isHexDigit)) {
                return (char) HexFormat.fromHexDigits(digits);
            }
        } else if (ESCAPES.indexOf(letter) >= 0) {
            return ESCAPED.charAt(ESCAPES.indexOf(letter));
        }
        throw fault("has an unknown escape");
    }

    private char next() {
        if (position == text.length()) {
            throw fault("ends within a string");
        }
        return text.charAt(position++);
    }

    private boolean accept(char mark) {
        skipSpace();
        boolean found = position < text.length() && text.charAt(position) == mark;
        position += found ? 1 : 0;
        return found;
    }

    private void expect(char mark) {
        if (!accept(mark)) {
            throw fault("lacks " + mark);
        }
    }

    private void skipSpace() {
        while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
    }

    private WireException fault(String problem) {
        return new WireException("the JSON " + problem + " at character " + position);
    }
}
