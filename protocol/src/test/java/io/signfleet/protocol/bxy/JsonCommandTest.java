package io.signfleet.protocol.bxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.Sample;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonCommandTest {
    /** What the manual's example frame holds, less a ninth digit in its font colour. */
    private static final String EXAMPLE = """
            {"name": "UpdateDynamic", "input": {"immediatelyPlay": "0", "cover": "0", "dynamics": [{
              "id": "0", "xCoord": "0", "yCoord": "0", "width": "128", "height": "32", "transparency": "100",
              "relativeProgram": "", "runMode": "0", "updateFrequency": "", "unit": [{
                "type": "Text", "order": "1", "stuntType": "1", "stuntSpeed": "1", "stayTime": "5", "content": "5paH5a2X",
                "bgColor": "0xFF00FF00", "fontSize": "16", "fontName": "SimSun", "fontSizeType": "0",
                "fontColor": "0xFFFF0000", "alignment-H": "0", "alignment-V": "0"}]}]}}
            """;

    private static final String PICTURE = """
            {"name": "UpdateDynamic", "input": {"immediatelyPlay": "", "cover": "1", "dynamics": [{
              "id": "31", "xCoord": "1", "yCoord": "2", "width": "3", "height": "4", "transparency": "50",
              "relativeProgram": "5", "runMode": "3", "updateFrequency": "6", "unit": [{
                "type": "Picture", "order": "0", "stuntType": "5", "stuntSpeed": "16", "stayTime": "7",
                "content": "Qk0=", "gifFlag": "0"}]}]}}
            """;

    static List<Sample<JsonCommand>> samples() {
        var picture = new DynamicArea(
                31,
                1,
                2,
                3,
                4,
                50,
                Optional.of(5),
                DynamicArea.Play.LOOP_WITH_PROGRAM,
                Optional.of(6),
                List.of(new Unit.Picture(0, Unit.PUSH_LEFT, 16, 7, Bytes.fromHex("42 4D"))));
        return List.of(
                sample(example("文字", "SimSun"), EXAMPLE),
                sample(new JsonCommand.UpdateDynamic(Optional.empty(), true, List.of(picture)), PICTURE),
                sample(JsonCommand.ClearDynamic.all(), "{'name':'clearDynamic','input':{'id':['*']}}"),
                sample(new JsonCommand.ClearDynamic(List.of(0, 1)), "{'name':'clearDynamic','input':{'id':['0','1']}}"),
                sample(
                        new JsonCommand.SystemBrightness(128, true),
                        "{'name':'systemBrightness','input':{'brightness':'128','changemode':'yes'}}"),
                sample(
                        new JsonCommand.CustomBrightness(Collections.nCopies(48, 9)),
                        "{'name':'customBrightness','input':{'items':[" + "'9',".repeat(47) + "'9']}}"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void followsTheDocuments(Sample<?> sample) {
        sample.assertExact();
    }

    @Test
    void whiteSpaceUnlistedMembersAndABareIdAreRead() {
        assertThat(read(EXAMPLE)).isEqualTo(example("文字", "SimSun"));
        assertThat(read("{'input':{'id':'*','more':1},'name':'cleardynamic'}"))
                .isEqualTo(JsonCommand.ClearDynamic.all());
    }

    @Test
    void anUnknownCommandIsStillReadAndWritten() {
        String json = "{'name':'reboot','input':{'in':[-1.5e3,true,null,{}]}}";

        sample(new JsonCommand.Other("reboot", Optional.of("{\"in\":[-1.5e3,true,null,{}]}")), json)
                .assertExact();
    }

    @Test
    void anUnknownCommandCannotSmuggleAnother() {
        assertThatThrownBy(
                        () -> JsonCommands.CODEC.encode(new JsonCommand.Other("x", Optional.of("{},\"name\":\"y\""))))
                .hasMessageStartingWith("input:");
        assertThatThrownBy(() -> JsonCommands.CODEC.encode(new JsonCommand.Other("clearDynamic", Optional.empty())))
                .hasMessageStartingWith("name:");
    }

    @Test
    void escapesAreThoseOfTheStandard() {
        assertThat(JsonText.parse("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u6587\\ud83d\\ude00\""))
                .isEqualTo(new Json.Text("\"\\/\b\f\n\r\t文😀"));
        assertThat(JsonText.write(new Json.Text("\"\\\n"))).isEqualTo("\"\\\"\\\\\\u000a\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[1,]",
                "{'a':1,}",
                "{'a':1,'a':2}",
                "{a:1}",
                "01",
                "1.",
                "+1",
                "nul",
                "[] []",
                "'\n'",
                "'\\x'",
                "'\\u12g4'",
                "'\\ud83d'",
                "'a"
            })
    void whatIsNotStrictJsonIsRefused(String json) {
        assertThatThrownBy(() -> JsonText.parse(json.replace('\'', '"'))).isInstanceOf(WireException.class);
    }

    @Test
    void aFrameFullOfBracketsOrDigitsDoesNotOverflowTheStack() {
        assertThatThrownBy(() -> JsonText.parse("[".repeat(65_000))).hasMessageContaining("nested deeper");
        assertThat(JsonText.parse("1".repeat(65_000))).isInstanceOf(Json.Literal.class);
    }

    @Test
    void badFieldsAreRefusedByName() {
        assertThatThrownBy(() -> read(EXAMPLE.replace("\"stuntSpeed\": \"1\"", "\"stuntSpeed\": \"17\"")))
                .hasMessage("areas[0].units[0].slowness: 17 is outside 1 to 16");
        assertThatThrownBy(() -> read(EXAMPLE.replace("\"128\"", "128"))).hasMessage("areas[0].width: is not a string");
        assertThatThrownBy(() -> JsonCommands.CODEC.encode(new JsonCommand.SystemBrightness(0, false)))
                .hasMessage("brightness: 0 is outside 1 to 255");
        assertThatThrownBy(() -> JsonCommands.CODEC.encode(new JsonCommand.CustomBrightness(List.of(1))))
                .hasMessage("halfHours: has 1 items, not 48");
    }

    @Property(seed = "1")
    void anyTextStaysText(@ForAll String text) {
        JsonCommand command = example(text, text + "\",\"cover\":\"1\\");

        assertThat(JsonCommands.CODEC.decode(JsonCommands.CODEC.encode(command)))
                .isEqualTo(command);
    }

    @Property(seed = "2", tries = 200)
    void everyValueIsRefusedOrRoundTrips(@ForAll long seed) {
        var random = new Random(seed);
        samples().forEach(sample -> sample.assertVariantsRoundTrip(random));
    }

    @Property(seed = "3")
    void damageGivesOnlyWireExceptions(@ForAll long seed) {
        var random = new Random(seed);
        samples().forEach(sample -> sample.assertDamageGivesOnlyWireExceptions(random));
    }

    private static JsonCommand example(String text, String font) {
        var unit = new Unit.Text(
                1,
                1,
                1,
                5,
                text,
                Argb.opaque(0x00FF00),
                16,
                font,
                false,
                Argb.opaque(0xFF0000),
                Area.Anchor.START,
                Area.Anchor.START);
        return new JsonCommand.UpdateDynamic(
                Optional.of(0), false, List.of(DynamicArea.looping(0, 0, 0, 128, 32, List.of(unit))));
    }

    private static Sample<JsonCommand> sample(JsonCommand command, String json) {
        return new Sample<>(JsonCommands.CODEC, command, utf8(json.replaceAll("\\s", "")));
    }

    private static JsonCommand read(String json) {
        return JsonCommands.CODEC.decode(utf8(json));
    }

    private static Bytes utf8(String json) {
        return Bytes.of(json.replace('\'', '"').getBytes(UTF_8));
    }
}
