package io.signfleet.service.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.settings.OidcClient;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * The OpenID provider: the authorization code flow, with PKCE. A trip there and back is known by one random text in a cookie,
 * from which its state, nonce and verifier follow, so any replica can end what another began.
 */
@ApplicationScoped
class Provider {
    private static final Logger LOG = Logger.getLogger(Provider.class);
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int MAX_KEY_SET_BYTES = 256 * 1024;

    /** @param subject unique among all providers */
    record Person(String subject, String name) {}

    /** What it has published of itself. */
    private record Discovered(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    private interface Step<T> {
        T take(OidcClient client, Discovered provider)
                throws IOException, GeneralException, URISyntaxException, BadJOSEException, JOSEException;
    }

    private final Optional<OidcClient> settings;
    private final Cache<OidcClient, Discovered> discovered =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();

    Provider(Settings settings) {
        this.settings = settings.access().provider();
    }

    Uni<Optional<URI>> loginAddress(String trip, String callback) {
        return attempt((client, provider) -> new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        new ClientID(client.id()),
                        new URI(callback))
                .endpointURI(provider.metadata.getAuthorizationEndpointURI())
                .state(stateOf(trip))
                .nonce(nonceOf(trip))
                .codeChallenge(verifierOf(trip), CodeChallengeMethod.S256)
                .build()
                .toURI());
    }

    Uni<Optional<Person>> whoCameBack(String trip, String callback, String query) {
        return attempt((client, provider) -> {
            var answer = AuthorizationResponse.parse(new URI(callback), URLUtils.parseParameters(query));
            if (trip.isEmpty() || !stateOf(trip).equals(answer.getState())) {
                throw new GeneralException("the browser did not begin this sign-in, or took too long");
            }
            if (!answer.indicatesSuccess()) {
                throw new GeneralException(answer.toErrorResponse().getErrorObject());
            }
            AuthorizationCode code = Optional.ofNullable(
                            answer.toSuccessResponse().getAuthorizationCode())
                    .orElseThrow(() -> new GeneralException("the provider gave no code"));
            JWT token = redeem(client, provider, new AuthorizationCodeGrant(code, new URI(callback), verifierOf(trip)));
            IDTokenClaimsSet claims = provider.validator.validate(token, nonceOf(trip));
            String name = Stream.of("preferred_username", "email", "name", "sub")
                    .map(claims::getStringClaim)
                    .filter(claim -> claim != null && !claim.isBlank())
                    .findFirst()
                    .orElseThrow();
            return new Person(claims.getIssuer() + " " + claims.getSubject(), name);
        });
    }

    /** Empty if it fails, or if there is no provider. The cause is for the log, not for a stranger. */
    private <T> Uni<Optional<T>> attempt(Step<T> step) {
        return Blocking.call(() -> settings.flatMap(client -> {
            try {
                return Optional.of(step.take(client, discover(client)));
            } catch (IOException
                    | GeneralException
                    | URISyntaxException
                    | BadJOSEException
                    | JOSEException
                    | IllegalArgumentException e) {
                String cause = e instanceof GeneralException refusal && refusal.getErrorObject() != null
                        ? refusal.getErrorObject().toJSONObject().toString()
                        : e.toString();
                LOG.warnf("A sign-in through %s failed: %s", client.issuer(), cause.replaceAll("\\p{Cntrl}", " "));
                return Optional.empty();
            }
        }));
    }

    private Discovered discover(OidcClient client) throws IOException, GeneralException {
        Discovered known = discovered.getIfPresent(client);
        if (known == null) {
            var metadata = OIDCProviderMetadata.resolve(new Issuer(client.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            var keys = JWKSourceBuilder.create(
                            metadata.getJWKSetURI().toURL(),
                            new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_SET_BYTES))
                    .refreshAheadCache(false)
                    .build();
            var signatures = new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys);
            known = new Discovered(
                    metadata, new IDTokenValidator(metadata.getIssuer(), new ClientID(client.id()), signatures, null));
            discovered.put(client, known);
        }
        return known;
    }

    private static JWT redeem(OidcClient client, Discovered provider, AuthorizationCodeGrant grant)
            throws IOException, GeneralException {
        var id = new ClientID(client.id());
        var secret = new Secret(client.secret());
        List<ClientAuthenticationMethod> methods = provider.metadata.getTokenEndpointAuthMethods();
        ClientAuthentication login = methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(id, secret)
                : new ClientSecretPost(id, secret);
        HTTPRequest request = new TokenRequest.Builder(provider.metadata.getTokenEndpointURI(), login, grant)
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (!(response instanceof OIDCTokenResponse tokens)) {
            throw new GeneralException(response.toErrorResponse().getErrorObject());
        }
        return Optional.ofNullable(tokens.getOIDCTokens().getIDToken())
                .orElseThrow(() -> new GeneralException("the provider gave no ID token"));
    }

    private static State stateOf(String trip) {
        return new State(Secrets.sha256("state:" + trip));
    }

    private static Nonce nonceOf(String trip) {
        return new Nonce(Secrets.sha256("nonce:" + trip));
    }

    private static CodeVerifier verifierOf(String trip) {
        return new CodeVerifier(Secrets.sha256("verifier:" + trip));
    }
}
