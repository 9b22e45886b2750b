package io.signfleet.drivers.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Frames as JSON, for people: {@code family}, {@code command} and {@code fields}, or else {@code error}. */
public final class FrameJson {
    private static final List<Dialect> DIALECTS =
            ServiceLoader.load(Dialect.class, Dialect.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private FrameJson() {}

    /** A frame in hex, as manuals and sniffers print it. Where families share a command, the first that reads it is named. */
    public static ObjectNode ofHex(String hex) {
        String digits = hex.replaceAll("0[xX]|[\\s\\h,:\uFEFF-]", "");
        if (!digits.matches("\\p{XDigit}+") || digits.length() % 2 != 0) {
            return error("the line is not pairs of hex digits");
        }
        return of(Bytes.fromHex(digits), DIALECTS);
    }

    /** What went over a link to or from a card of this model, with its bytes. */
    public static ObjectNode of(Traffic traffic, Model model) {
        List<Dialect> own = DIALECTS.stream()
                .filter(dialect -> dialect.family().equals(model.family()))
                .toList();
        ObjectNode json = traffic.length() > traffic.bytes().length()
                ? error("only the first " + traffic.bytes().length() + " of " + traffic.length() + " bytes are kept")
                : of(traffic.bytes(), own);
        return json.put("hex", traffic.bytes().toString());
    }

    public static ObjectNode error(String message) {
        return JsonNodeFactory.instance.objectNode().put("error", message);
    }

    private static ObjectNode of(Bytes frame, List<Dialect> dialects) {
        List<String> faults = new ArrayList<>();
        for (Dialect dialect : dialects) {
            try {
                Optional<Dialect.Message> message = dialect.read(frame);
                if (message.isPresent()) {
                    return describe(dialect, message.get());
                }
            } catch (WireException e) {
                faults.add("as " + dialect.family() + ": " + e.getMessage());
            }
        }
        return error(faults.isEmpty() ? "the bytes are no frame of a known family" : String.join("; ", faults));
    }

    private static ObjectNode describe(Dialect dialect, Dialect.Message message) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("family", dialect.family())
                .put("direction", message.reply() ? "reply" : "request")
                .put("from", message.from())
                .put("to", message.to())
                .put("code", message.code())
                .put("command", message.command().getClass().getSimpleName())
                .set("fields", RecordJson.write(message.command()));
    }
}
