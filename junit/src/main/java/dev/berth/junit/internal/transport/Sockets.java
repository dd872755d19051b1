package dev.berth.junit.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URL;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** Connects without a proxy, and secures a connection as the defaults of {@link HttpsURLConnection} would. */
final class Sockets {
    private Sockets() {}

    /** A host name passes if a verifier that a test has set accepts it, or else if the certificate has it. */
    static Socket to(URL server, int millis) throws IOException {
        if (!server.getProtocol().equals("https")) {
            return plain(server, millis);
        }
        HostnameVerifier verifier = HttpsURLConnection.getDefaultHostnameVerifier();
        // The JDK's own refuses all.
        if (verifier.getClass().getClassLoader() != null) {
            SSLSocket unchecked = secure(server, millis, "");
            if (verifier.verify(server.getHost(), unchecked.getSession())) {
                return unchecked;
            }
            unchecked.close();
        }
        return secure(server, millis, "HTTPS");
    }

    private static Socket plain(URL server, int millis) throws IOException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(millis);
            socket.connect(
                    new InetSocketAddress(
                            server.getHost(), server.getPort() < 0 ? server.getDefaultPort() : server.getPort()),
                    millis);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static SSLSocket secure(URL server, int millis, String nameCheck) throws IOException {
        Socket plain = plain(server, millis);
        try {
            SSLSocket socket = (SSLSocket) HttpsURLConnection.getDefaultSSLSocketFactory()
                    .createSocket(plain, server.getHost().replaceAll("^\\[|]$", ""), plain.getPort(), true);
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm(nameCheck);
            socket.setSSLParameters(parameters);
            socket.startHandshake();
            return socket;
        } catch (IOException e) {
            plain.close();
            throw e;
        }
    }
}
