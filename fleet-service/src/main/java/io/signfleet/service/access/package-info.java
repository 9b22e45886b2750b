/**
 * How callers prove who they are: users with a password or an OpenID provider, their sessions, and tokens. Also what keeps
 * other sites from using a browser's session. What a caller may then do is in {@code caller}.
 */
package io.signfleet.service.access;
