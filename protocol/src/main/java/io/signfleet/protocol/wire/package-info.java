/**
 * The vocabulary in which every family states its formats. A {@link io.signfleet.protocol.wire.Layout} lists a
 * record's fields as the manual's table does, and gives both the encoder and the decoder.
 */
package io.signfleet.protocol.wire;
