package dev.berth.support.lifecycle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Optional;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Whom a connection to an administration interface trusts. */
final class Trust {
    private final SSLSocketFactory sockets;
    private final HostnameVerifier otherNames;

    private Trust(TrustManager[] managers, HostnameVerifier otherNames) throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers, null);
        this.sockets = context.getSocketFactory();
        this.otherNames = otherNames;
    }

    /** Returns nothing where the JVM's own trust applies. */
    static Optional<Trust> of(Settings settings) {
        Optional<Path> file = settings.find(AdminHttp.TRUST_STORE);
        try {
            if (settings.get(AdminHttp.IGNORE_CERTIFICATES)) {
                return Optional.of(new Trust(new TrustManager[] {new Anybody()}, (host, session) -> true));
            }
            return file.isEmpty()
                    ? Optional.empty()
                    : Optional.of(in(read(file.get(), settings.find(AdminHttp.TRUST_STORE_PASSWORD))));
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new ContainerException(
                    "trustStore names " + file.map(Path::toAbsolutePath).orElse(null) + ", which cannot be read: "
                            + e.getMessage(),
                    e);
        }
    }

    void applyTo(HttpsURLConnection connection) {
        connection.setSSLSocketFactory(sockets);
        connection.setHostnameVerifier(otherNames);
    }

    /** A server's own certificate names whatever host it was made on, so that very certificate needs no name. */
    private static Trust in(KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return new Trust(factory.getTrustManagers(), (host, session) -> {
            try {
                return store.getCertificateAlias(session.getPeerCertificates()[0]) != null;
            } catch (KeyStoreException | SSLPeerUnverifiedException e) {
                return false;
            }
        });
    }

    private static KeyStore read(Path file, Optional<String> password) throws IOException, GeneralSecurityException {
        KeyStore store;
        try {
            store = KeyStore.getInstance(
                    file.toFile(), password.map(String::toCharArray).orElse(null));
        } catch (KeyStoreException noKeyStore) {
            store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(withoutEncoding(Files.readAllBytes(file))))) {
                store.setCertificateEntry("certificate-" + store.size(), certificate);
            }
        }
        if (store.size() == 0) {
            throw new KeyStoreException("it shows no certificate. A PKCS12 file needs trustStorePassword");
        }
        return store;
    }

    /** PEM is ASCII, so dropping all other bytes undoes a byte-order mark and UTF-16. */
    private static byte[] withoutEncoding(byte[] bytes) {
        String ascii = new String(bytes, ISO_8859_1).replaceAll("[^\\p{Print}\\s]", "");
        return ascii.contains("-----BEGIN") ? ascii.getBytes(ISO_8859_1) : bytes;
    }

    /** The user's explicit choice. */
    private static final class Anybody implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
