package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.nio.charset.Charset;

/** A cursor over an area's text, for the parsers of BX-K's and BX-Y's commands. */
public final class TextScanner {
    private final Bytes text;
    private int position;

    public TextScanner(Bytes text) {
        this.text = text;
    }

    public boolean hasMore() {
        return position < text.length();
    }

    /** Steps over a backslash, if one is next. */
    public boolean startCommand() {
        boolean found = hasMore() && text.get(position) == '\\';
        position += found ? 1 : 0;
        return found;
    }

    /** The next bytes of a command, a character each. */
    public String take(int count) {
        return new String(upTo(position + count).toArray(), ISO_8859_1);
    }

    /** The GBK characters before {@code end}, which is stepped over. */
    public String until(char end) {
        String found = run(end, AreaText.GBK);
        take(1);
        return found;
    }

    /** The characters up to the next command. The second byte of a character never starts one. */
    public String gbk() {
        return run('\\', AreaText.GBK);
    }

    String utf16() {
        return run('\\', UTF_16BE);
    }

    private String run(char stop, Charset charset) {
        int end = position;
        while (end < text.length() && text.get(end) != stop) {
            end += charset.equals(UTF_16BE) || text.get(end) > 0x80 ? 2 : 1;
        }
        return Wire.text(charset, REST).decode(upTo(end));
    }

    private Bytes upTo(int end) {
        if (end > text.length()) {
            throw new WireException("text", "ends within a command or a character");
        }
        Bytes bytes = text.slice(position, end);
        position = end;
        return bytes;
    }
}
