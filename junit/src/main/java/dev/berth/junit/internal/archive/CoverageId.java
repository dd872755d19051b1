package dev.berth.junit.internal.archive;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;

/**
 * JaCoCo knows a class by the CRC-64 of its file, and reports a changed copy as never run. So a copy ends in an
 * attribute, which the JVM passes over, whose eight bytes bring the checksum back to the original's.
 */
final class CoverageId {
    private static final long POLYNOMIAL = 0xD800000000000000L;
    private static final long[] TABLE =
            LongStream.range(0, 256).map(CoverageId::shiftedByAByte).toArray();

    private CoverageId() {}

    /** Only for a change that leaves every method and branch in place, or JaCoCo's probes would not match. */
    static byte[] keptThrough(byte[] original, UnaryOperator<ClassVisitor> change) {
        byte[] changed = ClassFile.rewrite(original, writer -> {
            // ASM writes last the attribute that it is given first.
            writer.visitAttribute(new Filler());
            return change.apply(writer);
        });
        // The last eight bytes are xored into the register, which is then only shifted.
        long register = registerBeforeTail(original) ^ tailOf(original).getLong();
        tailOf(changed).putLong(register ^ registerBeforeTail(changed));
        return changed;
    }

    private static ByteBuffer tailOf(byte[] bytes) {
        return ByteBuffer.wrap(bytes, bytes.length - Long.BYTES, Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static long registerBeforeTail(byte[] bytes) {
        long register = 0;
        for (int at = 0; at < bytes.length - Long.BYTES; at++) {
            register = (register >>> Byte.SIZE) ^ TABLE[((int) register ^ bytes[at]) & 0xFF];
        }
        return register;
    }

    private static long shiftedByAByte(long start) {
        long register = start;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            register = (register >>> 1) ^ ((register & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return register;
    }

    private static final class Filler extends Attribute {
        Filler() {
            super("dev.berth.CoverageId");
        }

        @Override
        protected ByteVector write(ClassWriter writer, byte @Nullable [] code, int length, int stack, int locals) {
            return new ByteVector().putLong(0);
        }
    }
}
