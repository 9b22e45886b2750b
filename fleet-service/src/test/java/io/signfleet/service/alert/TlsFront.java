package io.signfleet.service.alert;

import io.signfleet.service.harness.SelfSigned;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.core.parsetools.RecordParser;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;

/** TLS in front of a plain server. GreenMail has no STARTTLS, and its own certificate names no address. */
final class TlsFront {
    /** A self-signed certificate for 127.0.0.1, with its key. */
    final PemKeyCertOptions keys;

    /** Trusts that certificate. */
    final PemTrustOptions trust;

    private final Vertx vertx;

    TlsFront(Vertx vertx, Path folder) throws IOException, InterruptedException, GeneralSecurityException {
        this.vertx = vertx;
        var own = new SelfSigned(folder);
        keys = new PemKeyCertOptions()
                .setCertPath(own.certificate().toString())
                .setKeyPath(own.key().toString());
        trust = new PemTrustOptions().addCertPath(own.certificate().toString());
    }

    /** Listens on an address of 127.0.0.0/8, and gives the port. */
    int open(String host, boolean startTls, int plainPort) {
        return vertx.createNetServer(
                        new NetServerOptions().setKeyCertOptions(keys).setSsl(!startTls))
                .exceptionHandler(refusedByTheClient -> {})
                .connectHandler(client -> {
                    if (startTls) {
                        offerStartTls(client, plainPort);
                    } else {
                        relay(client, plainPort, false);
                    }
                })
                .listen(0, host)
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    private void offerStartTls(NetSocket client, int plainPort) {
        client.exceptionHandler(refusedByTheClient -> {}).write("220 front\r\n");
        client.handler(command -> {
            if (command.toString().startsWith("EHLO")) {
                client.write("250-front\r\n250 STARTTLS\r\n");
            } else if (command.toString().startsWith("STARTTLS")) {
                client.pause().write("220 go on\r\n");
                client.upgradeToSsl().onSuccess(secured -> relay(client, plainPort, true));
            } else {
                client.close();
            }
        });
    }

    private void relay(NetSocket client, int plainPort, boolean greeted) {
        client.pause();
        vertx.createNetClient().connect(plainPort, "127.0.0.1").onSuccess(server -> {
            Runnable join = () -> {
                server.pipeTo(client);
                client.pipeTo(server);
            };
            if (greeted) {
                server.handler(RecordParser.newDelimited("\r\n", secondGreeting -> join.run()));
            } else {
                join.run();
            }
        });
    }
}
