package io.signfleet.service.settings;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.util.Map;

/** The service's certificate chain and its private key, in PEM. */
record TlsFiles(Path certificate, Path key) {
    /** Reads them once, so that a fault is told in a line rather than by the web server's stack trace. */
    static TlsFiles from(Variables given) {
        var files = new TlsFiles(
                Path.of(given.needed("tls-certificate", "tls-key")).toAbsolutePath(),
                Path.of(given.needed("tls-key", "tls-certificate")).toAbsolutePath());
        var pem = new PemKeyCertOptions()
                .setCertValue(read("tls-certificate", files.certificate))
                .setKeyValue(read("tls-key", files.key));
        boolean isPair;
        try {
            isPair = isPair(pem.loadKeyStore(null));
        } catch (Exception e) {
            throw Variables.wrong(
                    "tls-certificate",
                    "and SIGNFLEET_TLS_KEY must be a certificate and its unencrypted key, in PEM (" + e.getMessage()
                            + ")");
        }
        if (!isPair) {
            throw Variables.wrong("tls-key", "is not the key of the first certificate in " + files.certificate);
        }
        return files;
    }

    Map<String, String> quarkusProperties(int port) {
        return Map.of(
                "quarkus.tls.key-store.pem.own.cert",
                certificate.toString(),
                "quarkus.tls.key-store.pem.own.key",
                key.toString(),
                "quarkus.tls.protocols",
                "TLSv1.3,TLSv1.2",
                "quarkus.tls.reload-period",
                "1h",
                "quarkus.http.insecure-requests",
                "disabled",
                "quarkus.http.ssl-port",
                String.valueOf(port));
    }

    /** Nothing else would tell: the service would start, and every handshake fail. */
    private static boolean isPair(KeyStore store) throws GeneralSecurityException {
        String alias = store.aliases().nextElement();
        var key = (PrivateKey) store.getKey(alias, KeyStoreHelper.DUMMY_PASSWORD.toCharArray());
        var signature = Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(store.getCertificate(alias).getPublicKey());
        return signature.verify(signed);
    }

    private static Buffer read(String setting, Path file) {
        try {
            return Buffer.buffer(Files.readAllBytes(file));
        } catch (IOException e) {
            throw Variables.wrong(setting, "names " + file + ", which cannot be read");
        }
    }
}
