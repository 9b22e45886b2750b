package io.signfleet.service.sheet;

import io.signfleet.service.screen.StoredScreen;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column can hold, and the headings by which it is known: its field's name, and others as {@link Spelling#key}s. */
enum Column {
    ID("id", "screenid", "屏幕id"),
    NAME("name", "screenname", "signname", "名称", "名字", "屏名", "屏幕名", "屏幕名称", "显示屏名称", "设备名称", "名稱"),
    MODEL("model", "cardmodel", "型号", "卡型号", "控制卡型号", "控制器型号", "屏幕型号", "设备型号", "型號"),
    LINK("link", "连接", "链接", "链路", "连接方式", "连接地址", "链接地址", "通讯地址", "通信地址", "連接"),
    ADDRESS("address", "cardaddress", "地址", "卡地址", "控制卡地址", "设备地址", "屏幕地址", "屏号"),
    WIDTH("width", "宽", "宽度", "屏宽", "屏幕宽度", "寬度"),
    HEIGHT("height", "高", "高度", "屏高", "屏幕高度"),
    COLORS("colors", "colours", "color", "colour", "颜色", "色彩", "颜色类型", "屏幕颜色", "顏色"),
    TIME_ZONE("timeZone", "tz", "时区", "時區"),
    TAGS("tags", "tag", "标签", "標籤"),
    /** By its name, which means the same in another installation. */
    FALLBACK_PROGRAM("fallbackProgram", "默认节目"),
    FALLBACK_PROGRAM_ID("fallbackProgramId"),
    LATITUDE("latitude", "lat", "纬度", "緯度"),
    LONGITUDE("longitude", "lon", "lng", "经度", "經度");

    static final Set<Column> REQUIRED = Collections.unmodifiableSet(EnumSet.of(NAME, MODEL, LINK, WIDTH, HEIGHT));

    private static final int MAX_HEADING = 100;
    private static final Pattern REMARK = Pattern.compile("[(\\[【][^)\\]】]*[)\\]】]");

    /** A sign's size in metres stands beside its size in pixels in many a list. */
    private static final Pattern LENGTH = Pattern.compile("(?i)[(\\[【]\\s*([mc]?m|in|inch(es)?|ft|[毫厘]?米)\\s*[)\\]】]");

    private static final Map<String, Column> BY_KEY = new HashMap<>();

    static {
        for (Column column : values()) {
            BY_KEY.put(Spelling.key(column.field), column);
            column.otherKeys.forEach(key -> BY_KEY.put(key, column));
        }
    }

    final String field;

    @SuppressWarnings("ImmutableEnumChecker") // It is from List.of.
    private final List<String> otherKeys;

    Column(String field, String... otherKeys) {
        this.field = field;
        this.otherKeys = List.of(otherKeys);
    }

    /** It may have a remark in brackets, or be in both languages at once. */
    static Optional<Column> headed(String heading) {
        if (heading.length() > MAX_HEADING) {
            return Optional.empty();
        }
        String plain = Spelling.plain(heading);
        if (LENGTH.matcher(plain).find()) {
            return Optional.empty();
        }
        String key = Spelling.key(REMARK.matcher(plain).replaceAll("")).replaceFirst("(px|pixels|像素)$", "");
        Column inEnglish = BY_KEY.get(key.replaceAll("\\P{ASCII}", ""));
        Column inChinese = BY_KEY.get(key.replaceAll("\\p{ASCII}", ""));
        return Optional.ofNullable(BY_KEY.getOrDefault(key, inEnglish == inChinese ? inEnglish : null));
    }

    /** What this column shows of a screen. */
    @Nullable
    Object of(StoredScreen screen, ProgramNames programs) {
        return switch (this) {
            case ID -> screen.id();
            case NAME -> screen.name();
            case MODEL -> screen.model();
            case LINK -> screen.link();
            case ADDRESS -> screen.address();
            case WIDTH -> screen.width();
            case HEIGHT -> screen.height();
            case COLORS -> screen.colors();
            case TIME_ZONE -> screen.timeZone();
            case TAGS -> Tags.write(screen.tags());
            case FALLBACK_PROGRAM -> programs.nameOf(screen.fallbackProgramId());
            case FALLBACK_PROGRAM_ID -> screen.fallbackProgramId();
            case LATITUDE -> screen.latitude();
            case LONGITUDE -> screen.longitude();
        };
    }
}
