package io.signfleet.service.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A new certificate for 127.0.0.1 and its key, as PEM files. */
public final class SelfSigned {
    private static final String PASSWORD = "for-tests";

    private final Path folder;
    private final KeyStore store;

    public SelfSigned(Path folder) throws IOException, InterruptedException, GeneralSecurityException {
        this.folder = Files.createTempDirectory(folder, "keys");
        Path file = this.folder.resolve("own.p12");
        var keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString());
        keytool.command()
                .addAll(List.of(
                        ("-genkeypair -alias own -keyalg EC -dname CN=own -ext san=ip:127.0.0.1 -storepass " + PASSWORD)
                                .split(" ")));
        assertThat(keytool.start().waitFor()).isZero();
        store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        write(certificate(), "CERTIFICATE", store.getCertificate("own").getEncoded());
        write(key(), "PRIVATE KEY", store.getKey("own", PASSWORD.toCharArray()).getEncoded());
    }

    public Path certificate() {
        return folder.resolve("certificate.pem");
    }

    public Path key() {
        return folder.resolve("key.pem");
    }

    public SSLContext trusting() throws GeneralSecurityException {
        var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        var context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private static void write(Path file, String label, byte[] der) throws IOException {
        String body = Base64.getMimeEncoder().encodeToString(der);
        Files.writeString(file, "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(label, body));
    }
}
