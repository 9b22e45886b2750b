package io.signfleet.service.harness;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An SMTP server without TLS, which keeps what it gets. */
public final class Mailbox implements AutoCloseable {
    public static final String LOGIN = "signs:secret";

    /** Each header is one line of text. */
    public record Mail(String subject, List<String> headers, String text) {}

    private final GreenMail server;

    public Mailbox() {
        var setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort();
        setup.setServerStartupTimeout(60_000);
        server = new GreenMail(setup);
        server.start();
        server.setUser("signs@example.org", "signs", "secret");
    }

    public int port() {
        return server.getSmtp().getPort();
    }

    /** One for each recipient. */
    public List<Mail> received() throws MessagingException, IOException {
        List<Mail> all = new ArrayList<>();
        for (MimeMessage mail : server.getReceivedMessages()) {
            all.add(new Mail(
                    mail.getSubject(), Collections.list(mail.getAllHeaderLines()), (String) mail.getContent()));
        }
        return all;
    }

    @Override
    public void close() {
        server.stop();
    }
}
