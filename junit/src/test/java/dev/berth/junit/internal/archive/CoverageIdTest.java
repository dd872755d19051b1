package dev.berth.junit.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import org.jacoco.core.internal.data.CRC64;
import org.junit.jupiter.api.Test;

class CoverageIdTest {

    @Test
    void jaCoCoKnowsAChangedClassAsTheOriginal() {
        byte[] original = ClassFile.bytesOf(getClass().getResource("CoverageIdTest.class"));

        byte[] changed = InertCopies.copyOfClass(original);

        assertThat(ClassOutline.of(changed).header().annotations).contains("jakarta.enterprise.inject.Vetoed");
        assertThat(CRC64.classId(changed)).isEqualTo(CRC64.classId(original));
    }
}
