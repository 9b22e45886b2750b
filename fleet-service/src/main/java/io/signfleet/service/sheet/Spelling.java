package io.signfleet.service.sheet;

import io.signfleet.content.Colors;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.json.Names;
import io.signfleet.transport.LinkAddress;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the ways in which people write a value into the API's. What it does not know, it leaves for the API to refuse. */
final class Spelling {
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern GAP = Pattern.compile("[\\s_-]+");
    private static final Pattern BAUD = Pattern.compile("(?i)\\s*[?？]\\s*baud\\s*[=＝]\\s*");

    /** The names of devices are case-sensitive, but these are always spelt so. */
    private static final Pattern DEVICE = Pattern.compile("(?i)serial:(?:(com)|/dev/tty(usb|acm|ama))(?=\\d)");

    private static final Map<String, String> MODELS =
            Models.all().stream().map(Model::name).collect(Collectors.toMap(Spelling::withoutGaps, name -> name));

    private static final Map<String, String> ZONES =
            ZoneId.getAvailableZoneIds().stream().collect(Collectors.toMap(Spelling::zoneKey, zone -> zone));

    private Spelling() {}

    /** Full-width letters, digits and signs become plain ones, and every dash a hyphen. */
    static String plain(String text) {
        return DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
    }

    /** Only its letters and digits, in lower case. */
    static String key(String text) {
        return NOT_IN_KEY.matcher(plain(text)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    static Model model(String text) {
        return Models.named(MODELS.getOrDefault(withoutGaps(text), text));
    }

    /** A device or a dial-in id may have spaces of its own, so they are dropped only if it makes no sense with them. */
    static LinkAddress link(String text) {
        String link = BAUD.matcher(text).replaceFirst("?baud=");
        try {
            return LinkAddress.parse(withUsualDevice(link));
        } catch (IllegalArgumentException asWritten) {
            try {
                return LinkAddress.parse(
                        withUsualDevice(plain(link).replace('。', '.').replaceAll("\\s*([:/])\\s*", "$1")));
            } catch (IllegalArgumentException e) {
                throw asWritten;
            }
        }
    }

    static Colors colors(String text) {
        return switch (key(text).replaceFirst("屏$", "").replace("colour", "color")) {
            case "mono", "monochrome", "onecolor", "singlecolor", "red", "单色", "单基色", "单红", "單色" -> Colors.MONO;
            case "redgreen", "redandgreen", "rg", "twocolor", "dualcolor", "双色", "双基色", "红绿", "红绿双色", "雙色" ->
                Colors.RED_GREEN;
            case "rgb", "fullcolor", "全彩", "全彩色", "彩色", "三基色" -> Colors.RGB;
            default -> throw new IllegalArgumentException(Names.mustBeOneOf(Colors.class));
        };
    }

    static String timeZone(String text) {
        String key = zoneKey(text);
        if (key.equals("北京时间") || key.equals("中国标准时间")) {
            return "Asia/Shanghai";
        }
        boolean isOffset = key.matches("Z|(UTC|GMT|UT)?[+-][0-9:]+");
        String zone = isOffset ? key.replaceFirst("([+-])(\\d:)", "$10$2") : ZONES.getOrDefault(key, text);
        return Api.timeZone(zone).getId();
    }

    private static String withUsualDevice(String link) {
        return DEVICE.matcher(link)
                .replaceFirst(device -> device.group(1) != null
                        ? "serial:COM"
                        : "serial:/dev/tty" + device.group(2).toUpperCase(Locale.ROOT));
    }

    private static String withoutGaps(String model) {
        return GAP.matcher(plain(model)).replaceAll("").toUpperCase(Locale.ROOT);
    }

    private static String zoneKey(String zone) {
        return plain(zone).replace(" ", "").replace("_", "").toUpperCase(Locale.ROOT);
    }
}
