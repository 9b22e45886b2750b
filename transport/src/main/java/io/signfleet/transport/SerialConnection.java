package io.signfleet.transport;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Context;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A serial port at 8N1. Its calls block, so a port has two threads: one reads, and one does all else, in order. */
final class SerialConnection implements Connection {
    private static final int READ_MILLIS = 250;

    private final SerialPort port;
    private final Executor writer;
    private final Context loop;
    private final Listener listener;
    private volatile boolean closed;

    private SerialConnection(SerialPort port, Executor writer, Context loop, Listener listener) {
        this.port = port;
        this.writer = writer;
        this.loop = loop;
        this.listener = listener;
    }

    /** All its connections share one writer, so that a port is closed before it is opened again. */
    static Connector to(LinkAddress.Serial address, Context loop) {
        Executor writer = new ThreadPoolExecutor(
                0,
                1,
                10,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> daemon(work, "write " + address.device()));
        return listener -> writer.execute(() -> {
            try {
                var connection = new SerialConnection(open(address.device()), writer, loop, listener);
                connection.tell(() -> listener.opened(connection));
                daemon(connection::read, "read " + address.device()).start();
            } catch (IOException e) {
                onLoop(loop, () -> listener.failed(String.valueOf(e.getMessage())));
            }
        });
    }

    @Override
    public void write(Bytes bytes, int baud) {
        writer.execute(() -> {
            byte[] array = bytes.toArray();
            if (!closed && port.getBaudRate() != baud && !port.setBaudRate(baud)) {
                lose("the port cannot do " + baud + " baud");
            }
            int written = 0;
            while (!closed && written < array.length) {
                int count = port.writeBytes(array, array.length - written, written);
                if (count < 0) {
                    lose("the port is gone");
                }
                written += count;
            }
        });
    }

    @Override
    public void close() {
        closed = true;
        writer.execute(port::closePort);
    }

    @Override
    public boolean isDisposable() {
        return false;
    }

    private static SerialPort open(String device) throws IOException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(terminal(device));
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no such port", e);
        } catch (LinkageError e) {
            throw new IOException("the serial library does not load on this system", e);
        }
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
        if (!port.openPort(0)) {
            throw new IOException(
                    "the port does not open, error " + port.getLastErrorCode() + "; is it in use, or not permitted?");
        }
        return port;
    }

    /** The library is given the very file that was checked. For a name that does not exist, it would try others. */
    private static String terminal(String device) throws IOException {
        if (File.separatorChar == '\\' && device.startsWith("COM")) {
            return device;
        }
        Path file = Terminals.find(device).orElseThrow(() -> new IOException("there is no such port"));
        if (!Terminals.isTerminal(file)) {
            throw new IOException(Terminals.REFUSED);
        }
        return file.toString();
    }

    /** After a hang-up the port still claims to be open. Only a read tells. */
    private void read() {
        byte[] buffer = new byte[1024];
        while (!closed) {
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0) {
                lose("the port is gone");
            } else if (count > 0) {
                Bytes bytes = Bytes.of(Arrays.copyOf(buffer, count));
                tell(() -> listener.received(this, bytes));
            }
        }
    }

    private void lose(String reason) {
        if (!closed) {
            close();
            tell(() -> listener.closed(this, reason));
        }
    }

    /** When the event loop has been shut down under it, nobody else is left to close the port. */
    private void tell(Runnable news) {
        if (!onLoop(loop, news)) {
            close();
        }
    }

    private static boolean onLoop(Context loop, Runnable work) {
        try {
            loop.runOnContext(ignored -> work.run());
            return true;
        } catch (RejectedExecutionException shutDown) {
            return false;
        }
    }

    private static Thread daemon(Runnable work, String name) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
