package io.signfleet.simulator;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Future;
import java.net.InetSocketAddress;

/**
 * A TCP port that listens only while it has no caller, and so takes one open file where a {@link TcpLink} takes two. It uses
 * Netty, as a Vert.x server cannot stop listening without hanging up.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A write or a close that fails ends the channel, which is heard of.
final class OneCallerLink extends SimulatedLink {
    private final String host;
    private final int port;

    OneCallerLink(EventLoop loop, String host, int wanted) {
        super(loop);
        this.host = host;
        port = loop.call(() -> listen(wanted));
    }

    int port() {
        return port;
    }

    @Override
    public String link() {
        return "tcp://" + host + ":" + port;
    }

    private Future<Integer> listen(int wanted) {
        ChannelFuture bound = new ServerBootstrap()
                .group(loop.netty())
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel call) {
                        call.parent().close();
                        call.pipeline().addLast(new Caller(call));
                    }
                })
                .bind(host, wanted);
        return Future.future(listening -> bound.addListener(done -> {
            if (done.isSuccess()) {
                listening.complete(((InetSocketAddress) bound.channel().localAddress()).getPort());
            } else {
                listening.fail(done.cause());
            }
        }));
    }

    private final class Caller extends SimpleChannelInboundHandler<ByteBuf> implements Connection.Outlet {
        private final Channel call;
        private final Connection connection = new Connection(loop, signs, this, 0);

        Caller(Channel call) {
            this.call = call;
        }

        @Override
        public void channelActive(ChannelHandlerContext context) {
            admit(connection);
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
            connection.receive(Bytes.of(ByteBufUtil.getBytes(bytes)));
        }

        @Override
        public void channelWritabilityChanged(ChannelHandlerContext context) {
            call.config().setAutoRead(call.isWritable());
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable reset) {
            close();
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            dismiss(connection);
            if (!loop.isClosed()) {
                listen(port);
            }
        }

        @Override
        public void write(Bytes bytes) {
            call.writeAndFlush(call.alloc().ioBuffer(bytes.length()).writeBytes(bytes.toArray()));
        }

        @Override
        public void close() {
            call.close();
        }
    }
}
