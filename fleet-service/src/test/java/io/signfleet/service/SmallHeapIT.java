package io.signfleet.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Decoder;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.harness.Zip;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past each stated limit is refused by a service that has a heap of 256 MB, and that would end if it ran out. */
class SmallHeapIT {
    private static final int MIB = 1024 * 1024;

    private static Postgres postgres;
    private static Fleet fleet;

    @BeforeAll
    static void start() {
        postgres = new Postgres();
        fleet = new Fleet(Map.of(
                "SIGNFLEET_DB_URL", postgres.setting(), "JAVA_TOOL_OPTIONS", "-Xmx256m -XX:+ExitOnOutOfMemoryError"));
    }

    @AfterAll
    static void stop() throws IOException {
        fleet.close();
        postgres.close();
    }

    @AfterEach
    void itStillServes() {
        assertThat(fleet.api().get("screens").get("total").isNumber()).isTrue();
        assertThat(fleet.service().output()).doesNotContain("java.lang.OutOfMemoryError", "ERROR");
    }

    @Test
    void aBodyWithoutEnd() throws IOException {
        URI service = fleet.api().anonymous("/").build().uri();
        String head = "POST /api/v1/files HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer " + Client.TOKEN
                + "\r\nContent-Type: application/octet-stream\r\nTransfer-Encoding: chunked\r\n\r\n";
        byte[] chunk = "%x\r\n%s\r\n".formatted(MIB, "x".repeat(MIB)).getBytes(UTF_8);

        assertHungUpOn(service.getPort(), head.getBytes(UTF_8), chunk);
    }

    @Test
    void jsonThatDoesNotAnnounceItsLength() throws IOException {
        URI service = fleet.api().anonymous("/").build().uri();
        try (var socket = new Socket(service.getHost(), service.getPort())) {
            String request = "POST /api/v1/groups HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer " + Client.TOKEN
                    + "\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n%x\r\n%s"
                            .formatted(2 * MIB, " ".repeat(MIB + 1));
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aFrameWithoutEndOnTheDialInPort() throws IOException {
        assertHungUpOn(fleet.dialInPort(), new byte[] {(byte) 0xA5}, new byte[MIB]);
    }

    @Test
    void aFrameWithoutEndFromACard() throws IOException {
        try (var card = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            card.setSoTimeout(60_000);
            fleet.api()
                    .create(
                            "screens",
                            "{'name': 'Babbler', 'model': 'BX-6K2', 'link': 'tcp://127.0.0.1:%d', 'width': 64, 'height': 16}"
                                    .formatted(card.getLocalPort()));
            try (Socket line = card.accept()) {
                assertHungUpOn(line, new byte[] {(byte) 0xA5}, new byte[MIB]);
            }
        }
    }

    @Test
    void aPictureOfTooManyPixels() throws IOException {
        assertThat(refusalOfPicture(4200, 4200)).contains("pixels");
        assertThat(refusalOfPicture(8193, 1)).contains("8192");
    }

    @Test
    void aListOfTooManyRows() {
        String csv = "name,model,link,width,height\n" + "a,b,c,1,1\n".repeat(8 * MIB / 11);

        assertThat(refusalOfList(csv.getBytes(UTF_8))).containsPattern("more than|too many");
    }

    @Test
    void aZipBomb() throws Exception {
        byte[] workbook = Decoder.resources("screens.xlsx").call().get(0);
        byte[] strings = ("<sst>" + "<si><t>x</t></si>".repeat(300 * MIB / 17) + "</sst>").getBytes(UTF_8);

        assertThat(refusalOfList(Zip.with(workbook, "xl/sharedStrings.xml", strings)))
                .contains("far more than a list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FREQ=SECONDLY", "FREQ=DAILY;COUNT=2000000000", "FREQ=DAILY;INTERVAL=2000000000"})
    void aRecurrenceWithoutBound(String rule) {
        String campaign = "{'name': 'C', 'programId': %d, 'schedule': {'startDate': '2027-01-01', 'rrule': '%s'}}"
                .formatted(fleet.program("Hi"), rule);

        assertThat(fleet.refusal(422, "POST", "campaigns", campaign)).startsWith("schedule.rrule");
    }

    private static String refusalOfPicture(int width, int height) throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", png);
        String program = "{'name': 'P', 'zones': [{'type': 'picture', 'file': '%s'}]}"
                .formatted(fleet.upload(png.toByteArray()));
        return fleet.refusal(422, "POST", "programs", program);
    }

    private static String refusalOfList(byte[] file) {
        var request = fleet.api().authorized("screens/import").POST(HttpRequest.BodyPublishers.ofByteArray(file));
        return Client.expect(422, Client.send(request)).get("detail").asText();
    }

    private static void assertHungUpOn(int port, byte[] start, byte[] piece) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            assertHungUpOn(socket, start, piece);
        }
    }

    private static void assertHungUpOn(Socket socket, byte[] start, byte[] piece) throws IOException {
        socket.getOutputStream().write(start);
        assertThatThrownBy(() -> {
                    for (long sent = 0; sent < 16_384L * MIB; sent += piece.length) {
                        socket.getOutputStream().write(piece);
                    }
                })
                .isInstanceOf(IOException.class);
    }
}
