package org.pinchlab.internal.cluster;

import io.vertx.core.eventbus.EventBusOptions;
import io.vertx.core.http.ClientAuth;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pinchlab.InvalidInputException;

/** The PEM files for mutual TLS on the bus. Whoever has a certificate from the authority is a node, under any host name. */
public record BusKeys(Path certificate, Path key, Path authority) {
    /** Refuses what the other nodes would refuse, since they could not say why. */
    void check() {
        if (!Files.isReadable(key)) {
            throw new InvalidInputException(key.toString(), "cannot be read");
        }
        Set<TrustAnchor> anchors = read(authority).stream()
                .map(each -> new TrustAnchor((X509Certificate) each, null))
                .collect(Collectors.toSet());
        try {
            PKIXParameters rules = new PKIXParameters(anchors);
            rules.setRevocationEnabled(false);
            CertPathValidator.getInstance("PKIX")
                    .validate(CertificateFactory.getInstance("X.509").generateCertPath(read(certificate)), rules);
        } catch (GeneralSecurityException e) {
            throw new InvalidInputException(
                    certificate.toString(), "has expired, or was not signed by " + authority + ": " + e.getMessage());
        }
    }

    private static List<? extends Certificate> read(Path file) {
        try (InputStream pem = Files.newInputStream(file)) {
            List<? extends Certificate> found =
                    List.copyOf(CertificateFactory.getInstance("X.509").generateCertificates(pem));
            if (!found.isEmpty()) {
                return found;
            }
        } catch (IOException e) {
            throw new InvalidInputException(file.toString(), "cannot be read");
        } catch (GeneralSecurityException e) {
            throw new InvalidInputException(file.toString(), "is no certificate in PEM form: " + e.getMessage());
        }
        throw new InvalidInputException(file.toString(), "holds no certificate");
    }

    EventBusOptions secure(EventBusOptions options) {
        return options.setSsl(true)
                .setClientAuth(ClientAuth.REQUIRED)
                // The event bus trusts every server unless it is told not to.
                .setTrustAll(false)
                .setTrustOptions(new PemTrustOptions()
                        .addCertPath(authority.toAbsolutePath().toString()))
                .setKeyCertOptions(new PemKeyCertOptions()
                        .setCertPath(certificate.toAbsolutePath().toString())
                        .setKeyPath(key.toAbsolutePath().toString()));
    }
}
